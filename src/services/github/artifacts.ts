import { unzipSync } from 'fflate';
import { messageOf, UsageError } from '../../core/errors.js';
import type { Schemas } from './api.js';
import type { HomeRepository } from './repository.js';

const MAX_ZIP_BYTES = 10 * 1024 * 1024;

/**
 * One file of another run's artifact, or null if that run has no such artifact. A fork may have made
 * it, and the toolkit's download unpacks without a limit, so it is read in memory here.
 */
export async function readArtifactFile(
  home: HomeRepository,
  { runId, name, fileName, maxBytes }: { runId: number; name: string; fileName: string; maxBytes: number },
): Promise<Uint8Array | null> {
  const route = `/actions/runs/${runId}/artifacts?name=${encodeURIComponent(name)}`;
  const { data } = await home.get<{ artifacts: Schemas['artifact'][] }>(
    route,
    `the artifacts of run ${runId}`,
    '`actions: read`',
  );
  const [artifact] = data.artifacts
    .filter((entry) => entry.name === name && !entry.expired)
    .sort((a, b) => b.id - a.id);
  if (!artifact) return null;
  if (artifact.size_in_bytes > MAX_ZIP_BYTES)
    throw new UsageError(`The artifact ${name} is larger than the limit of 10 MB.`);
  const options = { maxBytes: MAX_ZIP_BYTES, answers: [], fresh: true, signedRedirect: true };
  const { body } = await home.http.request(
    home.api,
    home.pathOf(`/actions/artifacts/${artifact.id}/zip`),
    options,
  );
  try {
    let matches = 0;
    const file = unzipSync(body, {
      // fflate never inflates past the size that an entry declares.
      filter({ name: entry, originalSize }) {
        if (entry !== fileName) return false;
        if (originalSize > maxBytes)
          throw new Error(`${fileName} is larger than the limit of ${maxBytes} bytes`);
        if (++matches > 1) throw new Error(`it holds ${fileName} twice`);
        return true;
      },
    })[fileName];
    if (!file) throw new Error(`it holds no ${fileName}`);
    return file;
  } catch (error) {
    throw new UsageError(`The artifact ${name} cannot be used: ${messageOf(error)}.`);
  }
}
