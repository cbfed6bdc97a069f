const SAMPLE_CODE =
  /(^|\/)(tests?|__tests__|spec|fixtures?|examples?|demos?|samples?|bench(marks?)?|docs?|templates?)\/|(^|[/.-])(test|spec)\.[cm]?js$/i;

/** Whether a path is that of a test, an example or documentation, which a package's users do not run. */
export function isSampleCode(path: string): boolean {
  return SAMPLE_CODE.test(path);
}
