import { useState } from 'react';
import type { Plan } from '@/plan/model/plan';
import { usePlanStore } from '@/state/plan-store';
import type { Prediction } from './predictions';

export function Predict({ prediction, start }: { prediction: Prediction; start: () => Plan }) {
  const store = usePlanStore();
  const [verdict, setVerdict] = useState('');
  function guess(choice: string) {
    store.getState().load(prediction.change(start()));
    const answer = prediction.answer(store.getState().election!);
    setVerdict(
      `${choice === answer ? 'Right' : 'Not so'}: the answer is “${answer}”. The figure now shows it.`,
    );
  }
  return (
    <fieldset className="note stack tight" style={{ padding: '0.7em 0.9em' }}>
      <legend style={{ float: 'left', padding: 0 }}>
        <strong>Predict, then see.</strong> {prediction.question}
      </legend>
      <div className="row">
        {prediction.choices.map((choice) => (
          <button key={choice} type="button" onClick={() => guess(choice)}>
            {choice}
          </button>
        ))}
        <p role="status">{verdict}</p>
      </div>
    </fieldset>
  );
}
