import { Icon } from '@/ui/Icon';

/** A test that is passed or failed, told by more than colour. */
export const Check = ({ passes, children }: { passes: boolean; children: string }) => (
  <span className={passes ? 'row' : 'row problem'} style={{ flexWrap: 'nowrap' }}>
    <Icon name={passes ? 'tick' : 'close'} />
    <span>
      {children}
      <span className="unseen">: {passes ? 'yes' : 'no'}</span>
    </span>
  </span>
);
