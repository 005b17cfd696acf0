import type { ComponentProps } from 'react';
import { Icon, type IconName } from './Icon';

export const IconButton = ({
  icon,
  label,
  ...rest
}: { icon: IconName; label: string } & ComponentProps<'button'>) => (
  <button type="button" className="quiet" aria-label={label} title={label} {...rest}>
    <Icon name={icon} />
  </button>
);
