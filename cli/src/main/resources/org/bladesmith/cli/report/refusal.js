// The page for a mesh that was refused: the cells as the file has them, and the cause.

export function show(refusal, { viewer, showResult }) {
  document.body.classList.add("refused");
  viewer?.show(() => [], []);
  viewer?.resetCamera();
  showResult(refusal);
}
