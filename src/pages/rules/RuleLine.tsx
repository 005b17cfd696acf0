import { useId, useState } from 'react';
import { capitalised, inSentence } from '@/base/text';
import { PlanField } from '@/components/common/PlanField';
import { changeRule, removeRule } from '@/plan/edits/people-edits';
import { dimensionsOf } from '@/plan/model/check';
import { checkRules } from '@/plan/model/check-rules';
import type { Plan, PlanRule } from '@/plan/model/plan';
import { valuesInUse } from '@/plan/model/values';
import { useEdit, useIsFixed, usePlan } from '@/state/plan-store';
import { ruleStanding } from '@/text/rule-standing';
import { lineRuleText, ruleText } from '@/text/rules';
import { IconButton } from '@/ui/IconButton';
import { Select } from '@/ui/Select';
import styles from './Rules.module.css';

const FORMS = { min: 'At least', max: 'At most', exact: 'Exactly', between: 'Between' };
type Form = keyof typeof FORMS;

function formOf({ min, max }: PlanRule): Form {
  if (min === null || max === null) return max === null ? 'min' : 'max';
  return min === max ? 'exact' : 'between';
}

function Bounds({ rule, label }: { rule: PlanRule; label: string }) {
  const edit = useEdit();
  // "Between" stays so while its two figures happen to be the same.
  const [chosen, choose] = useState(() => formOf(rule));
  const form = chosen === 'between' && formOf(rule) === 'exact' ? chosen : formOf(rule);
  function reform(next: Form) {
    const bound = rule.min ?? rule.max ?? '';
    choose(next);
    edit(changeRule(rule.id, { min: next === 'max' ? null : bound, max: next === 'min' ? null : bound }));
  }
  const field = (side: 'min' | 'max') => (
    <PlanField
      className={styles.bound}
      field={`${side}/${rule.id}`}
      label={`${label}, ${side === 'min' ? 'minimum' : 'maximum'}`}
      value={rule[side] ?? ''}
      change={(text) => changeRule(rule.id, form === 'exact' ? { min: text, max: text } : { [side]: text })}
    />
  );
  return (
    <>
      <Select
        aria-label={`${label}, kind of bound`}
        options={Object.entries(FORMS).map(([value, text]) => ({ value, label: text }))}
        value={form}
        onChange={(value) => reform(value as Form)}
      />
      {field(form === 'max' ? 'max' : 'min')}
      {form === 'between' && <>and {field('max')}</>}
    </>
  );
}

type Subject = Pick<PlanRule, 'attribute' | 'axis' | 'value'>;

/** What a rule can be about, as the end of its sentence. A value of an attribute is typed after it. */
function subjectsOf(plan: Plan): { subject: Subject; label: string }[] {
  const ofAttributes = plan.attributes.flatMap(({ id, name }) => [
    { subject: { attribute: id, value: '' }, label: `have ${name}:` },
    { subject: { attribute: id, value: null }, label: `for each ${inSentence(name)}` },
  ]);
  const ofLines = (['rows', 'columns'] as const).flatMap((axis) => {
    const dimension = dimensionsOf(plan)[axis === 'rows' ? 'rowDimension' : 'columnDimension'];
    const lines = [
      { id: null, label: `for each ${inSentence(dimension)}` },
      ...plan[axis].map(({ id, name }) => ({ id, label: `are from ${dimension}: ${name}` })),
    ];
    return plan[axis].length > 1
      ? lines.map(({ id, label }) => ({ subject: { attribute: '', axis, value: id }, label }))
      : [];
  });
  return [...ofAttributes, ...ofLines];
}

const keyOf = ({ attribute, axis, value }: Subject) =>
  JSON.stringify([attribute, axis, axis ? value : value === null]);

function SubjectFields({ rule, label }: { rule: PlanRule; label: string }) {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const listId = useId();
  const subjects = subjectsOf(plan);
  const values = valuesInUse(
    plan,
    plan.attributes.findIndex(({ id }) => id === rule.attribute),
  );
  const choose = (key: string) =>
    edit(
      changeRule(rule.id, {
        axis: undefined,
        ...subjects.find(({ subject }) => keyOf(subject) === key)!.subject,
      }),
    );
  return (
    <>
      <Select
        aria-label={`${label}, who is counted`}
        options={subjects.map(({ subject, label: text }) => ({ value: keyOf(subject), label: text }))}
        value={keyOf(rule)}
        onChange={choose}
      />
      {!rule.axis && rule.value !== null && (
        <>
          <PlanField
            field={`value/${rule.id}`}
            label={`${label}, value`}
            list={listId}
            size={Math.max(12, rule.value.length + 3)}
            value={rule.value}
            change={(value) => changeRule(rule.id, { value })}
          />
          <datalist id={listId}>
            {values.slice(0, 50).map((value) => (
              <option key={value} value={value} />
            ))}
          </datalist>
        </>
      )}
    </>
  );
}

/** The same rule as a finished sentence, once it can no longer be changed. */
function RuleSentence({ rule }: { rule: PlanRule }) {
  const plan = usePlan((state) => state.plan);
  const membership = usePlan((state) => state.membership);
  const { rules, lineRules } = checkRules({ ...plan, rules: [rule] }, []);
  if (!membership) return null;
  const [text = ''] = [
    ...rules.map((one) => ruleText(membership, one)),
    ...lineRules.map((one) => lineRuleText(membership, one)),
  ];
  return <p>{capitalised(text)}.</p>;
}

/** A rule as a sentence that is filled in, and beneath it how the board and the slate stand against it. */
export function RuleLine({ rule, number }: { rule: PlanRule; number: number }) {
  const plan = usePlan((state) => state.plan);
  const problems = usePlan((state) => state.problems);
  const edit = useEdit();
  const isFixed = useIsFixed();
  const label = `Rule ${number}`;
  const faults = new Set(
    problems.filter(({ field }) => field.endsWith(`/${rule.id}`)).map(({ message }) => message),
  );
  const standing = faults.size === 0 ? ruleStanding(plan, rule) : null;
  return (
    <li className={styles.rule}>
      {isFixed ? (
        <RuleSentence rule={rule} />
      ) : (
        <div className={styles.sentence}>
          <div className="row">
            <Bounds rule={rule} label={label} />
            of the board
            <SubjectFields rule={rule} label={label} />
          </div>
          <IconButton
            icon="close"
            label={`Remove rule ${number}`}
            onClick={() => edit(removeRule(rule.id))}
          />
        </div>
      )}
      <p role="status" className="small">
        <span className="muted">{standing?.summary}</span>{' '}
        <span className="problem">{[...faults, ...(standing?.warnings ?? [])].join(' ')}</span>
      </p>
    </li>
  );
}
