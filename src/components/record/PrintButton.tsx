export const PrintButton = ({ isReady }: { isReady: boolean }) => (
  <button type="button" disabled={!isReady} onClick={() => print()}>
    Print or save as PDF
  </button>
);
