const ZERO_WIDTH_SPACE = '\u200b';

/**
 * Keeps users' text from being read as markup. Notifications turn `[label](command:…)` into a link that runs the
 * command, quick picks turn `$(name)` into an icon, and no escape works in both.
 */
export function plain(text: string): string {
  return text.replace(/([\]$])\(/g, `$1${ZERO_WIDTH_SPACE}(`);
}
