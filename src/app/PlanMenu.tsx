import { lazy, Suspense, useState } from 'react';
import { tryCopy } from '@/components/plans/try-copy';
import { paperExample } from '@/plan/examples/examples';
import { type Plan } from '@/plan/model/plan';
import { goTo } from '@/state/route';
import { useOpenPlanStatus } from '@/state/storage/saved-plans';
import { usePlan } from '@/state/plan-store';
import { Icon } from '@/ui/Icon';
import { Menu } from '@/ui/Menu';
import { openInPlanner, startNewPlan } from '@/components/plans/open-in-planner';

const PlansDialog = lazy(async () => ({ default: (await import('./PlansDialog')).PlansDialog }));
const RenameDialog = lazy(async () => ({ default: (await import('./PlansDialog')).RenameDialog }));
const DeleteDialog = lazy(async () => ({ default: (await import('./PlansDialog')).DeleteDialog }));
const NextElectionDialog = lazy(async () => ({
  default: (await import('@/components/plans/NextElectionDialog')).NextElectionDialog,
}));

const EXAMPLES: readonly [label: string, make: () => Plan | Promise<Plan>][] = [
  ['The paper’s example', paperExample],
  [
    'A society of real size (made up)',
    async () => (await import('@/plan/examples/example-society')).exampleSociety(),
  ],
  [
    'A project with no table (made up)',
    async () => (await import('@/plan/examples/example-project')).exampleProject(),
  ],
];

export function PlanMenu({ className }: { className?: string }) {
  const name = usePlan((state) => state.plan.name) || 'Unnamed plan';
  const id = useOpenPlanStatus((state) => state.id);
  const [dialog, setDialog] = useState<'rename' | 'plans' | 'delete' | 'next' | null>(null);
  const onClose = () => setDialog(null);
  const items = [
    { label: 'New plan', run: startNewPlan },
    { label: 'Your plans…', run: () => setDialog('plans') },
    { label: 'Rename…', run: () => setDialog('rename') },
    { label: 'Try a copy', run: () => tryCopy() },
    { label: 'Compare with another plan', run: () => goTo('compare') },
    { label: 'Plan the next election…', run: () => setDialog('next') },
    { label: 'Delete…', run: () => setDialog('delete') },
    'Examples',
    ...EXAMPLES.map(([label, make]) => ({
      label,
      run: () => void Promise.resolve(make()).then((plan) => openInPlanner(plan)),
    })),
  ];
  return (
    <>
      <Menu label={`Plan: ${name}`} className={className} items={items}>
        <bdi>{name}</bdi>
        <Icon name="down" />
      </Menu>
      <Suspense>
        {dialog === 'rename' && <RenameDialog onClose={onClose} />}
        {dialog === 'plans' && <PlansDialog onClose={onClose} />}
        {dialog === 'delete' && <DeleteDialog id={id} name={name} onClose={onClose} />}
        {dialog === 'next' && <NextElectionDialog onClose={onClose} />}
      </Suspense>
    </>
  );
}
