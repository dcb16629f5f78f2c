/** Whether a meaning has at least four words that its name lacks. */
export function saysMoreThanName({ id, meaning }: { id: string; meaning: string }): boolean {
  const name = id.toLowerCase();
  return (meaning.toLowerCase().match(/[a-z]{3,}/g) ?? []).filter((word) => !name.includes(word)).length >= 4;
}
