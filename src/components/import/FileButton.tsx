import { useRef, type ComponentProps } from 'react';

export function FileButton({
  onFiles,
  ...rest
}: { onFiles: (files: File[]) => void } & ComponentProps<'button'>) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => input.current!.click()} {...rest} />
      <input
        ref={input}
        type="file"
        hidden
        multiple
        accept=".json,.csv,.tsv,.txt,.xlsx,.xls,.ods,.cat,.blt,.abif,.pb"
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}
