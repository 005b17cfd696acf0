import styles from '@/components/record/Paper.module.css';
import type { Election } from '@/engine/election';
import { inBallotOrder } from '@/plan/model/ballot-paper';
import { ballotInstructions, formOption } from '@/text/ballot-text';
import { usePlan } from '@/state/plan-store';
import { CopyableText } from '@/components/record/CopyableText';
import { rulesCodeText } from '@/text/record';

const SERVICES = [
  {
    name: 'Google Forms',
    make: 'Add a question of the type “Checkboxes”.',
    take: 'Under “Responses”, open the menu and choose “Download responses (.csv)”. Unzip the file if it comes zipped.',
  },
  {
    name: 'Microsoft Forms',
    make: 'Add a “Choice” question and turn on “Multiple answers”.',
    take: 'Under “Responses”, open the results in Excel and download a copy.',
  },
  {
    name: 'Another service',
    make: 'Add a question on which several answers can be ticked.',
    take: 'Export the individual responses as CSV or a workbook, with the answers’ text and not their codes.',
  },
];

/** The same ballot for an online form, and the way back for its answers. */
export function FormKit({ election, facts }: { election: Election; facts: readonly string[] }) {
  const plan = usePlan((state) => state.plan);
  const options = inBallotOrder(plan)
    .filter(({ withdrawn }) => !withdrawn)
    .map((candidate) => formOption(plan, candidate));
  return (
    <>
      <h2 className={styles.title}>The ballot as an online form</h2>
      <p>
        Paste the question and its description, then paste all the options into the first option: most
        services make one of each line. Do not require an answer or limit the number of ticks, and allow one
        response for each voter.
      </p>
      <CopyableText title="The question" text={ballotInstructions(plan, election).replaceAll('\n', ' ')} />
      <CopyableText title="The description" text={[...facts, rulesCodeText(plan)].join('\n')} />
      <CopyableText title="The options" text={options.join('\n')} />
      {SERVICES.map(({ name, make, take }) => (
        <section key={name}>
          <h2>{name}</h2>
          <ol>
            <li>{make}</li>
            <li>When voting has ended: {take}</li>
          </ol>
        </section>
      ))}
      <p>
        Then import the file as it is, under <a href="#/count">Count</a>. Voters’ names and addresses in it
        are never stored.
      </p>
    </>
  );
}
