import { CopyButton } from '@/ui/CopyButton';

export const CopyableText = ({ title, text }: { title: string; text: string }) => (
  <section className="stack tight long" aria-label={title}>
    <div className="row spread">
      <h2>{title}</h2>
      <CopyButton label={`Copy ${title.toLowerCase()}`} text={text} />
    </div>
    <p className="note exact">{text}</p>
  </section>
);
