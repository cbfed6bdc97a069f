import { licenseByName } from './names.js';
import { licenseById } from './spdx.js';
import { group, type Terms } from './terms.js';

// Every pattern reads lower-case words with one space between them.

/** The package's own licence comes first; those of bundled code may follow at any length. */
const MAX_TEXT_LENGTH = 500_000;
const MAX_TITLE_LENGTH = 120;

const MIT_GRANT = 'permission is hereby granted free of charge to any person obtaining a copy';
const MIT_RIGHTS = `${MIT_GRANT} .{20,160}?without restriction .{60,160}?sell copies .{40,120}?to do so`;
const MIT_DISCLAIMER = '(th(e|is) \\w+ (is|are) provided|$)';
const BSD_GRANT = 'redistribution and use (of this software )?in source and binary forms';
const BSD_TWO = `${BSD_GRANT} .{40,160}?conditions are met (\\w )?redistributions? (of|in) source .{60,160}?redistributions? in binary form .{100,220}?with the distribution`;
const BSD_THIRD = '(\\w )?(neither|the names?|none of) .{20,300}?written (permission|consent)';
const BSD_DISCLAIMER = '(disclaimer )?(th(is|e) (\\w+ )?is provided|no express or implied licenses|$)';
const ISC_GRANT =
  'permission to use copy modify and (or )?distribute this software for any purpose with or without fee is hereby granted';

/** Where a short licence is matched from its grant to its disclaimer, no further condition fits in between. */
const SIGNATURES = Object.entries({
  MIT: `${MIT_RIGHTS} subject to the following conditions (\\w )?the above copyright notice .{40,140}?portions of the \\w+ ${MIT_DISCLAIMER}`,
  'MIT-0': `${MIT_RIGHTS} ${MIT_DISCLAIMER}`,
  'BSD-2-Clause': `${BSD_TWO} ${BSD_DISCLAIMER}`,
  'BSD-3-Clause': `${BSD_TWO} ${BSD_THIRD} ${BSD_DISCLAIMER}`,
  'BSD-4-Clause': `${BSD_TWO} (\\w )?all advertising materials`,
  ISC: `${ISC_GRANT} provided that the above copyright notice and this permission notice appear in all copies ${MIT_DISCLAIMER}`,
  '0BSD': `${ISC_GRANT} ${MIT_DISCLAIMER}`,
  Zlib: 'permission is granted to anyone to use this software for any purpose including commercial applications',
  Unlicense: 'this is free and unencumbered software released into the public domain',
  'Apache-2.0': 'apache (software )?licen[cs]e (version |v ?)?2 0',
  'MPL-2.0': 'mozilla public license (version |v ?)?2 0',
  'EPL-1.0': 'eclipse public license (version |v ?)?1 0',
  'EPL-2.0': 'eclipse public license (version |v ?)?2 0',
  'EUPL-1.2': 'european union public licen[cs]e v 1 2',
  'CC0-1.0': 'cc0 1 0 universal',
  'PSF-2.0':
    'python software foundation license version 2|this license agreement is between the python software',
  'MIT-CMU': 'by obtaining using and or copying this software and or its associated documentation you agree',
  'BSL-1.0': 'boost software license version 1 0',
  'BUSL-1.1': 'business source license',
  'SSPL-1.0': 'server side public license',
  'Elastic-2.0': 'elastic license (2 0|v2)',
  'FSL-1.1-MIT': 'functional source license version 1 1 mit',
  'FSL-1.1-ALv2': 'functional source license version 1 1 (alv2|apache)',
  WTFPL: 'do what the fuck you want to public license',
}).map(([id, pattern]) => ({ id, pattern: new RegExp(pattern) }));

/** The heading of a GNU licence, or the notice that refers to one. */
const GNU =
  /gnu (?:affero |lesser |library )?general public license (?:as published by the free software foundation )?(?:either )?version (\d(?: \d(?= ))?)( of the license)?( or (at your option )?any later)?/;

/** The start of a short licence. If no signature matches there, its conditions were edited. */
const SHORT_GRANT = new RegExp(`${MIT_GRANT}|${BSD_GRANT}|${ISC_GRANT}`);

/** Phrases that no open licence holds, though several speak of commercial or proprietary use. */
const RESTRICTION = new RegExp(
  [
    'commons clause',
    'polyform',
    'attribution non ?commercial',
    'for good not evil',
    'proprietary and confidential|confidential and proprietary',
    '(non ?commercial|personal|academic|research|educational|evaluation) (use|purposes?) only',
    '(only|solely) for (non ?commercial|personal|academic|research|educational|evaluation) (use|purposes?|research)',
    'commercial (use|usage) (\\w+ ){0,4}(is (strictly )?(prohibited|forbidden|not (permitted|allowed))|requires)',
    '(not|never) (be )?(used?|sold) (\\w+ ){0,4}(commercially|for (any )?commercial)',
    'unauthori[sz]ed (copying|use|reproduction|distribution) (\\w+ ){0,12}prohibited',
  ].join('|'),
);
const RESTRICTIVE_TITLE = /\b(proprietary|commercial|end user) (software )?licen[cs]e|\beula\b/;

/** Identifies a whole licence text, or the notice that stands for one, by the first licence that it holds. */
export function readFullText(written: string): Terms | undefined {
  const text = written.slice(0, MAX_TEXT_LENGTH);
  const words = `${text
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim()} `;
  const title =
    text
      .trimStart()
      .split(/[\r\n]/, 1)[0]
      ?.slice(0, MAX_TITLE_LENGTH) ?? '';
  const license = firstLicense(words, title.replace(/^[#\s]+/, '').trim());
  const restriction =
    RESTRICTION.exec(words) ?? (license ? null : RESTRICTIVE_TITLE.exec(words.slice(0, MAX_TITLE_LENGTH)));
  if (!restriction) return license;
  const rider: Terms = { kind: 'restricted', name: `terms that say "${restriction[0]}"` };
  return license ? group('all', [license, rider]) : rider;
}

function firstLicense(words: string, title: string): Terms | undefined {
  const found = SIGNATURES.map(({ id, pattern }) => ({ at: words.search(pattern), terms: licenseById(id) }));
  const gnu = GNU.exec(words);
  if (gnu) {
    const name = gnu[0].replace(/ as published.* (?=version \d)| of the license/g, ' ');
    found.push({ at: gnu.index, terms: licenseByName(name.replace(/(?<=\d) (?=\d)/, '.')) });
  }
  const first = found.filter(({ at, terms }) => at >= 0 && terms).sort((a, b) => a.at - b.at)[0];
  const [grant, titled] = [words.search(SHORT_GRANT), licenseByName(title)];
  if (grant >= 0 && grant < (first?.at ?? Infinity))
    return titled && !/^(MIT|ISC|BSD-[23]-Clause)$/.test(titled.ids[0] ?? '')
      ? titled
      : { kind: 'unknown', name: 'a standard licence with edited conditions', edited: true };
  // A licence with no signature here may well mention one that has.
  const isOther = titled && !titled.ids.some((id) => first?.terms?.ids.includes(id));
  return isOther && !(first && first.at === grant) ? titled : first?.terms;
}
