import { cancellationBySignal } from '../engine/signals.js';
import { runCli } from './run.js';

// A reader that leaves early, as `head` does, must not stop a deployment halfway.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

process.exitCode = await runCli(process.argv.slice(2), cancellationBySignal());
