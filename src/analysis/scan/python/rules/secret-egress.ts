import type { Severity } from '../../../../core/model.js';
import { allInputs } from '../../../python-flow/folding.js';
import { madeFrom } from '../../../python-flow/values.js';
import {
  describeDestination,
  type Destination,
  isLocal,
  isOwnHost,
  oddityOf,
  siteOf,
} from '../../destinations.js';
import type { ScanSubject } from '../../model.js';
import { type Analysis, at, type Sighting } from '../analysis.js';
import { isUsersWebhook, marksOf } from '../marks.js';
import { type Secret, WHOLE_ENVIRONMENT } from '../tables/secrets.js';

/** These shape how a call is made, and are not sent. */
const NOT_SENT = /^(env|cert|verify|ssl|context|proxy|proxies|timeout)$/;

export function* secretEgress({ acts, files, subject }: Analysis): Iterable<Sighting> {
  for (const act of acts.filter(({ usesNetwork, kind }) => usesNetwork || kind === 'browse')) {
    const keywords = new Map([...act.inputs.keywords].filter(([name]) => !NOT_SENT.test(name)));
    const { marks, traces } = madeFrom([
      files.withContents(madeFrom(allInputs({ ...act.inputs, keywords }))),
      ...act.commands.map((command) => files.readBy(command)),
    ]);
    const sure = marksOf('secret', marks).map(({ secret }) => secret);
    for (const secret of [...sure, ...marksOf('secret', traces).map((trace) => trace.secret)])
      for (const to of act.destinations.length > 0 ? act.destinations : [undefined]) {
        const isSure = sure.includes(secret);
        const severity = to
          ? severityOf(secret, to, subject)
          : isSure && secret === WHOLE_ENVIRONMENT
            ? 'warning'
            : undefined;
        if (!severity) continue;
        const place = to ? `\`${describeDestination(to)}\`, which has no claim to it` : 'the network';
        yield {
          ...at(act),
          rule: 'secret-egress',
          severity: isSure || (to && oddityOf(to)) ? severity : 'warning',
          key: `${secret.label} ${to?.host}`,
          message: `This ${isSure ? 'sends' : 'may send'} ${secret.label} to ${place}.`,
        };
      }
  }
}

function severityOf({ owners, whose }: Secret, to: Destination, subject: ScanSubject): Severity | undefined {
  const site = siteOf(to.host);
  const brand = /\.amazonaws\.com(\.invalid)?$/.test(to.host)
    ? 'aws'
    : site.replace(/(apis|usercontent|online|js|app)?\..*/, '');
  const hasClaim =
    whose === 'foreign' ? owners.includes(brand) : owners.some((owner) => site.includes(owner));
  if (isLocal(to) || hasClaim) return undefined;
  const isOwn = isOwnHost(to, subject);
  if (oddityOf(to) && isUsersWebhook(to) && whose !== 'foreign') return undefined;
  if (!isOwn && oddityOf(to)) return 'error';
  const described = `${subject.name} ${subject.summary}`.toLowerCase();
  const isItsBusiness = owners.some((owner) => described.includes(owner));
  // A package names its own addresses, so they excuse its own key and nobody else's.
  if (whose === 'foreign') return isOwn || isItsBusiness ? 'warning' : 'error';
  return isOwn || isItsBusiness || (whose === 'unknown' && owners.length === 0) ? undefined : 'warning';
}
