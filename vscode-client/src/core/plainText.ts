/** Keeps the status bar and pick lists from drawing `$(name)` in a user's text as an icon. */
export function withoutIcons(text: string): string {
  return text.replace(/\$\((?=[A-Za-z0-9-]+(?:~[A-Za-z]+)?\))/g, '\\$&');
}
