import {
  describeDestination,
  type Destination,
  isLocal,
  isOwnHost,
  isPublicResolver,
  oddityOf,
} from '../../destinations.js';
import { type Analysis, at, type Sighting, through } from '../analysis.js';
import { destinationIn, isUsersWebhook, marksOf } from '../marks.js';

/** People are given such links to read, so one counts only where the code is seen to contact it. */
const ALSO_FOR_PEOPLE = /shortener|IP address/;

/** These are given their address and make no connection until they are used. */
const CONNECTS_ON_USE = /^(http\.client|urllib3|xmlrpc|pycurl|discord|telebot)\./;

export function* oddDestination({ acts, program, roles, subject }: Analysis): Iterable<Sighting> {
  const reported = new Set<string>();
  const named = (to: Destination): string => `\`${describeDestination(to)}\``;
  const oddity = (to: Destination): string | undefined =>
    isOwnHost(to, subject) || isUsersWebhook(to) ? undefined : oddityOf(to);

  for (const act of acts.filter(({ usesNetwork }) => usesNetwork)) {
    const remote = act.destinations.filter((to) => !isLocal(to) && !isPublicResolver(to));
    const isHidden = marksOf('decoded', act.subject.marks).some(({ isEmbedded }) => isEmbedded);
    const isAside = roles.aside.has(act.site.scope.module);
    // Where a connection leads is reported where it is made.
    const isMadeElsewhere = act.subject === act.inputs.receiver && !CONNECTS_ON_USE.test(act.name);
    for (const to of isMadeElsewhere ? [] : remote) {
      const odd =
        oddity(to) ??
        (isHidden && !act.site.scope.module.text.includes(to.host)
          ? 'an address that is hidden by encoding'
          : undefined);
      const seen = { ...at(act), key: to.host };
      if (odd)
        yield {
          ...seen,
          rule: 'odd-destination',
          severity: 'warning',
          message: `This contacts ${named(to)}, ${odd}.`,
        };
      else if (!isAside && !isOwnHost(to, subject) && !reported.has(to.host))
        yield {
          ...seen,
          rule: 'unexplained-host',
          severity: 'note',
          message: `This contacts ${named(to)}, which the package's metadata does not name.`,
        };
      if (!isAside) reported.add(to.host);
    }

    const [to] = remote;
    const mayBeRemote =
      to !== undefined || (act.destinations.length === 0 && act.kind !== 'lookup' && act.kind !== 'exchange');
    if (mayBeRemote && roles.import.includes(act) && !roles.install.includes(act)) {
      const chain = through(roles.import.chainTo(act.site.scope.runner));
      const message = `Importing the package ${to ? `contacts ${named(to)}` : 'uses the network'}${chain}.`;
      yield { ...at(act), rule: 'import-time-network', severity: 'warning', key: to?.host, message };
    }
  }

  // An address may reach the network by a library that no table lists.
  for (const module of program.modules)
    for (const span of module.urls) {
      const to = destinationIn(span.value);
      const odd = to && !reported.has(to.host) ? oddity(to) : undefined;
      if (to && odd && !ALSO_FOR_PEOPLE.test(odd))
        yield {
          module,
          span,
          rule: 'odd-destination',
          severity: 'warning',
          key: to.host,
          message: `This names ${named(to)}, ${odd}.`,
        };
    }
}
