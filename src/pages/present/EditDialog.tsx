import { useEffect, useRef, useState } from 'react';
import type { Edit } from '@/plan/model/plan';
import { LONGEST, type Presentation, type SlideChanges } from '@/plan/model/presentation';
import { useEdit, usePlan } from '@/state/plan-store';
import { Dialog } from '@/ui/Dialog';
import { messageOf } from '@/base/text';
import { PlanField } from '@/components/common/PlanField';
import { changesOf } from './deck/layout';
import type { Page } from './deck/page';
import type { Slide } from './deck/slide';
import styles from './Present.module.css';
import { readLogo } from './read-logo';

const patchPresentation =
  (change: Partial<Presentation>): Edit =>
  (plan) => ({ ...plan, presentation: { ...plan.presentation, ...change } });

const setChanges =
  (id: string, changes: SlideChanges): Edit =>
  (plan) =>
    patchPresentation({ slides: { ...plan.presentation.slides, [id]: changes } })(plan);

function LogoField() {
  const logo = usePlan((state) => state.plan.presentation.logo);
  const edit = useEdit();
  const [problem, setProblem] = useState('');
  async function choose(input: HTMLInputElement) {
    const [file] = input.files ?? [];
    if (!file) return;
    try {
      edit(patchPresentation({ logo: await readLogo(file) }));
      setProblem('');
    } catch (error) {
      setProblem(messageOf(error));
    }
    input.value = '';
  }
  return (
    <>
      <div className="row">
        <label className="button">
          {logo ? 'Change the logo' : 'Add a logo'}
          <input
            type="file"
            className="unseen"
            accept="image/*"
            onChange={({ target }) => void choose(target)}
          />
        </label>
        {logo && <img src={logo.png} alt="The logo" style={{ height: '2rem', background: '#fff' }} />}
        {logo && (
          <button type="button" className="link" onClick={() => edit(patchPresentation({ logo: null }))}>
            Remove the logo
          </button>
        )}
      </div>
      {problem && (
        <p role="alert" className="note problem">
          {problem}
        </p>
      )}
    </>
  );
}

interface WordsProps extends Pick<Slide, 'topic' | 'title' | 'notes'> {
  onChange: (field: 'title' | 'notes', text: string) => void;
}

const SlideWords = ({ topic, title, notes, onChange }: WordsProps) => (
  <>
    <label className="stack tight">
      <span className="small muted">Title</span>
      <textarea
        aria-label={`Title: ${topic}`}
        dir="auto"
        rows={2}
        maxLength={LONGEST.title}
        value={title}
        onChange={({ target }) => onChange('title', target.value.replace(/\n/g, ' '))}
      />
    </label>
    <label className="stack tight">
      <span className="small muted">Notes</span>
      <textarea
        aria-label={`Notes: ${topic}`}
        className="small muted"
        dir="auto"
        rows={3}
        value={notes}
        onChange={({ target }) => onChange('notes', target.value)}
      />
    </label>
  </>
);

interface LineProps {
  slide: Slide;
  /** That of its first page. A hidden slide has 0. */
  number: number;
  isStart: boolean;
}

function SlideLine({ slide: { id, topic, title, notes }, number, isStart }: LineProps) {
  const line = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isStart) line.current!.scrollIntoView({ block: 'center' });
  }, [isStart]);
  const changes = changesOf(
    usePlan((state) => state.plan.presentation),
    id,
  );
  const edit = useEdit();
  const change = (more: SlideChanges, field?: string) => edit(setChanges(id, { ...changes, ...more }), field);
  return (
    <div ref={line} className={styles.slideLine}>
      <input
        type="checkbox"
        id={id}
        data-autofocus={isStart || undefined}
        aria-label={`Show: ${topic}`}
        checked={!changes.isHidden}
        onChange={({ target }) => change({ isHidden: !target.checked })}
        style={{ marginTop: '0.2em' }}
      />
      <div className="row spread">
        <label htmlFor={id}>
          <strong>
            {number > 0 ? `Slide ${number}` : 'Hidden'}: {topic}
          </strong>
        </label>
        {(changes.title ?? changes.notes) !== undefined && (
          <button
            type="button"
            className="link"
            onClick={() => edit(setChanges(id, { isHidden: changes.isHidden }))}
          >
            Follow the plan’s figures again
          </button>
        )}
      </div>
      {!changes.isHidden && (
        <SlideWords
          topic={topic}
          title={changes.title ?? title}
          notes={changes.notes ?? notes}
          onChange={(field, text) => change({ [field]: text }, `${field}/${id}`)}
        />
      )}
    </div>
  );
}

interface Props {
  slides: readonly Slide[];
  pages: readonly Page[];
  position: number;
  onClose: () => void;
}

export function EditDialog({ slides, pages, position, onClose }: Props) {
  // Fixed once the slides are there, so that hiding a slide does not scroll the list.
  const shownId = pages[position]?.slideId;
  const [startId, setStartId] = useState(shownId);
  if (startId === undefined && shownId !== undefined) setStartId(shownId);
  const association = usePlan((state) => state.plan.presentation.association);
  return (
    <Dialog title="Edit the slides" size="wide" onClose={onClose}>
      <p className="muted">
        Your changes are saved with the plan. A title or note that you have changed no longer follows the
        plan’s figures.
      </p>
      <label className="stack tight">
        Name of the association
        <PlanField
          field="association"
          label="Name of the association"
          maxLength={LONGEST.association}
          value={association}
          change={(text) => patchPresentation({ association: text })}
        />
      </label>
      <LogoField />
      {slides.map((slide) => (
        <SlideLine
          key={slide.id}
          slide={slide}
          number={pages.findIndex(({ slideId }) => slideId === slide.id) + 1}
          isStart={slide.id === startId}
        />
      ))}
      <div className="row end">
        <button type="button" className="primary" onClick={onClose}>
          Done
        </button>
      </div>
    </Dialog>
  );
}
