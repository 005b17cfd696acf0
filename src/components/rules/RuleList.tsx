import { addRules } from '@/plan/edits/people-edits';
import { valuesInUse } from '@/plan/model/values';
import { useEdit, usePlan } from '@/state/plan-store';
import { Icon } from '@/ui/Icon';
import { Problems } from '@/components/common/Problems';
import { RuleLine } from '@/pages/rules/RuleLine';

export function RuleList() {
  const plan = usePlan((state) => state.plan);
  const edit = useEdit();
  const attribute = plan.attributes[0]?.id;
  function addRule() {
    if (attribute === undefined) return;
    const value =
      valuesInUse(
        plan,
        plan.attributes.findIndex((one) => one.id === attribute),
      )[0] ?? '';
    edit(addRules([{ attribute, value, min: '1', max: null }]));
  }
  return (
    <>
      {plan.rules.map((rule, index) => (
        <RuleLine key={rule.id} rule={rule} number={index + 1} />
      ))}
      <Problems parts={['rules']} />
      <div>
        <button type="button" disabled={attribute === undefined} onClick={addRule}>
          <Icon name="plus" /> Add a rule
        </button>
      </div>
    </>
  );
}
