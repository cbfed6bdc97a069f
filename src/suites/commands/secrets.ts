const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIAL|(?:API|ACCESS|PRIVATE)[_-]?KEY/i;
const NOT_A_VALUE = /_(?:FILE|PATH|DIR|URL|NAME|HELPER)$/i;
/** A shorter value, such as `true` or `test`, would blank out ordinary words. */
const MIN_LENGTH = 8;

/** The values to blank out of extracted text. A runner masks its own log, but not a comment or a git note. */
export function secretsIn(env: Record<string, string | undefined>): string[] {
  return Object.entries(env)
    .filter(([name]) => SECRET_NAME.test(name) && !NOT_A_VALUE.test(name))
    .flatMap(([, value]) => value?.split(/\r?\n/) ?? [])
    .filter((line) => line.trim().length >= MIN_LENGTH)
    .sort((a, b) => b.length - a.length);
}
