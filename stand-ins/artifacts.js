import { unzipSync } from 'fflate';
import { json, router, startServer } from './server.js';

const TWIRP = 'POST /twirp/github.actions.results.api.v1.ArtifactService';

/** The runner's artifact service and its blob store, as the real toolkit client speaks to them. */
export async function startArtifacts() {
  const stored = [];
  const blocks = new Map();
  const uploads = new Map();
  const ofRun = (request) => stored.filter((entry) => entry.run === request.json().workflow_run_backend_id);
  const add = (run, name, zip) =>
    stored[stored.push({ id: stored.length + 1, run: String(run), name, zip }) - 1];
  const downloadUrl = (id) => `${server.url}/download/${id}.zip?sig=x`;

  const server = await startServer(
    router({
      [`${TWIRP}/CreateArtifact`]: (request) => {
        const { name, workflow_run_backend_id: run } = request.json();
        if (ofRun(request).some((entry) => entry.name === name))
          return json({ msg: 'an artifact with this name already exists' }, 409);
        return json({ ok: true, signed_upload_url: `${server.url}/account/container/${run}-${name}?sig=x` });
      },
      'PUT /account/container/(.+)': ({ url, body }, blob) => {
        if (url.searchParams.get('comp') === 'block') blocks.set(url.searchParams.get('blockid'), body);
        else
          uploads.set(
            blob,
            Buffer.concat([...body.toString().matchAll(/<Latest>(.*?)</g)].map(([, id]) => blocks.get(id))),
          );
        return { status: 201 };
      },
      [`${TWIRP}/FinalizeArtifact`]: (request) => {
        const { name, workflow_run_backend_id: run } = request.json();
        return json({ ok: true, artifact_id: String(add(run, name, uploads.get(`${run}-${name}`)).id) });
      },
      [`${TWIRP}/ListArtifacts`]: (request) => {
        const { name_filter: name, id_filter: id } = request.json();
        const found = ofRun(request).filter(
          (entry) => (name ?? entry.name) === entry.name && Number(id ?? entry.id) === entry.id,
        );
        const describe = (entry) => ({
          workflow_run_backend_id: entry.run,
          workflow_job_run_backend_id: 'job',
          database_id: String(entry.id),
          name: entry.name,
          size: String(entry.zip.length),
        });
        return json({ artifacts: found.map(describe) });
      },
      [`${TWIRP}/GetSignedArtifactURL`]: (request) =>
        json({ signed_url: downloadUrl(ofRun(request).find(({ name }) => name === request.json().name).id) }),
      'GET /download/(\\d+)\\.zip': (_, id) => ({
        headers: { 'content-type': 'application/zip' },
        body: stored[id - 1].zip,
      }),
    }),
  );

  /** The text of one file in a run's artifact. */
  function read(run, name, file = 'results.json') {
    const artifact = stored.find((entry) => entry.run === String(run) && entry.name === name);
    return artifact && Buffer.from(unzipSync(new Uint8Array(artifact.zip))[file]).toString();
  }

  function envFor(run) {
    const claims = Buffer.from(JSON.stringify({ scp: `Actions.Results:${run}:job` })).toString('base64url');
    return {
      ACTIONS_RESULTS_URL: server.url,
      ACTIONS_RUNTIME_TOKEN: `e30.${claims}.x`,
      GITHUB_RUN_ID: String(run),
    };
  }

  return Object.assign(server, { stored, add, read, envFor, downloadUrl });
}
