import { cancellationBySignal } from '../engine/signals.js';
import { runAction } from './run.js';

process.exitCode = await runAction(cancellationBySignal());
