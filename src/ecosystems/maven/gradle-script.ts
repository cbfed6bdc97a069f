import { posix } from 'node:path';
import { getOrCreate } from '../../core/collections.js';
import { readIni } from '../../syntax/ini.js';
import { refuseConflictMarkers } from '../common/fields.js';
import {
  addComputed,
  emptyManifest,
  foldersAbove,
  type Manifest,
  type Neighbours,
  type Reader,
  type Scope,
} from '../common/manifest.js';
import { expand, type Expanded } from '../common/properties.js';
import { addRepository, declare, pluginArtifact } from './coordinates.js';

// A script is code and is never run. What it spells out is read, and what it computes is said to be computed.

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const REFERENCE = /\$\{\s*(?:(?:find)?[pP]roperty\(["']([\w.]+)["']\)|([^{}]*?))\s*\}|\$([a-zA-Z_][\w.]*)/;
const ASSIGNMENT =
  /(?:^|[\s,[{(])(?:(?:set|extra\.set)\(|extra\[)?["']?([a-zA-Z_][\w.]*)["']?\]?\s*(?:[=:,]|by extra\()\s*["'](\d[^"'\s:]*)["']/g;
const COORDINATES =
  /["']([a-zA-Z][\w.-]*:[\w.-]+):((?:\$\{[^}]*\}|[^"':@])*)(?::[\w-]+)?(?:@\w+)?["'](\s*\+)?/g;
const NAMED =
  /\bgroup\s*[:=]\s*["']([^"']+)["']\s*,\s*name\s*[:=]\s*["']([^"']+)["']\s*,\s*version\s*[:=]\s*(?:["']([^"']+)["']|([\w.]+))/g;
const PLUGIN =
  /\b(id|kotlin)\s*\(?\s*["']([\w.-]+)["']\s*\)?\s*\.?version\s*\(?\s*(?:["']([^"']+)["']|([\w.]+))/g;
const REPOSITORY = /\b(?:url|setUrl|maven)\b[\s=(]*(?:uri\s*\(\s*)?["'](https?:\/\/[^"']+)["']/;
const FOR_DEVELOPMENT =
  /test|classpath|kapt|ksp|annotationProcessor|errorprone|checkstyle|detekt|lint|signature/i;
const MAX_LINE = 2000;

export const reader: Reader = { isLock: false, read };

async function read(source: string, path: string, neighbours: Neighbours): Promise<Manifest> {
  refuseConflictMarkers(source);
  const manifest = { ...emptyManifest(), holdsSeveral: true };
  const rows = withoutComments(source).split('\n');
  const variables = await variablesOf(source, path, neighbours);
  const valuesOf = (name: string): Expanded[] =>
    variables.get(name) ?? variables.get(name.split('.').at(-1) ?? '') ?? [];

  function add(name: string, version: string, line: number, role: Scope): void {
    const versions = expand(version, REFERENCE, valuesOf);
    // A catalog's versions are vetted in the catalog.
    if (versions.length === 0 && !/\blibs\./.test(version)) addComputed(manifest, line, `${name}:${version}`);
    for (const found of versions) declare(manifest, name, found.text, { line: found.line ?? line, role });
  }

  const blocks: string[] = [];
  for (const [index, row] of rows.entries()) {
    const line = index + 1;
    if (row.length > MAX_LINE) addComputed(manifest, line, row, 'The line is too long to read.');
    const text = row.slice(0, MAX_LINE);
    const role =
      FOR_DEVELOPMENT.test(/^[^"']*/.exec(text)?.[0] ?? '') || blocks.some((name) => /test/i.test(name))
        ? 'development'
        : 'production';
    for (const [, name = '', version = '', isJoined] of text.matchAll(COORDINATES)) {
      const joined = isJoined && /["']\s*\+\s*([\w.]+)/.exec(text)?.[1];
      if (isJoined) add(name, `${version}\${${joined ?? ''}}`, line, role);
      else if (/^[\d$[(+]|^latest\.|^v\d/.test(version)) add(name, version, line, role);
    }
    for (const [, group, artifact, version, variable] of text.matchAll(NAMED))
      add(`${group}:${artifact}`, version ?? `$${variable}`, line, role);
    for (const [, kind, id = '', version, variable] of text.matchAll(PLUGIN))
      add(
        pluginArtifact(kind === 'kotlin' ? `org.jetbrains.kotlin.${id}` : id),
        version ?? `$${variable}`,
        line,
        'development',
      );

    const opened = [...text.replace(STRING_OR_COMMENT, '""').matchAll(/(\b\w+)?\s*\{|\}/g)];
    const around = [...blocks, ...opened.map(([, name = '']) => name)];
    const address =
      around.includes('repositories') && !around.includes('publishing')
        ? REPOSITORY.exec(text)?.[1]
        : undefined;
    if (address) addRepository(manifest, address, line);
    for (const [token, name = ''] of opened) {
      if (token === '}') blocks.pop();
      else blocks.push(name);
    }
  }
  return manifest;
}

function withoutComments(source: string): string {
  return source.replace(STRING_OR_COMMENT, (token) =>
    token.startsWith('/') ? token.replace(/./g, ' ') : token,
  );
}

/** Versions that are kept in variables: in this script, in the root project's, or in gradle.properties. */
async function variablesOf(
  source: string,
  path: string,
  neighbours: Neighbours,
): Promise<Map<string, Expanded[]>> {
  const variables = new Map<string, Expanded[]>();
  function addFrom(script: string, isOwn: boolean): void {
    const found = new Map<string, Expanded[]>();
    for (const [index, row] of withoutComments(script).split('\n').entries())
      for (const [, name = '', text = ''] of row.slice(0, MAX_LINE).matchAll(ASSIGNMENT))
        getOrCreate(found, name.split('.').at(-1) ?? '', () => []).push({
          text,
          line: isOwn ? index + 1 : undefined,
        });
    for (const [name, values] of found) getOrCreate(variables, name, () => values);
  }
  addFrom(source, true);
  if (!/\$|\bversion\s*[:=(]?\s*[a-z]|["']\s*\+/i.test(source)) return variables;
  for (const folder of foldersAbove(path)) {
    const properties = readIni((await neighbours.text(posix.join(folder, 'gradle.properties'))) ?? '', 'npm');
    for (const { key, values } of properties)
      getOrCreate(variables, key, () => values.map(({ text }) => ({ text })));
    const script = posix.join(folder, 'build.gradle');
    if (script !== path) addFrom((await neighbours.text(script)) ?? '', false);
  }
  return variables;
}
