import { setTimeout as sleep } from 'node:timers/promises';
import { payOn } from './freezes.ts';
import { atWrite, freezeInCopy } from './traps.ts';

/** Past an activity's heartbeat time-out of 15 s, so that its retry runs while the first attempt is still alive. */
const FREEZE_MS = 18_000;
/** Longer than the pause between two files of linked rows. */
const IMPORT_PATIENCE_MS = 90_000;
/** A lost commit needs no restart, and there are many kinds of transaction for it to hit. */
const LOST_COMMIT_TURNS = Number(process.env.LOST_COMMIT_TURNS ?? 4);

async function restart(node, whileDown) {
  await node.kill();
  await whileDown?.();
  await node.start();
  return true;
}

/** Each kind of fault by name. It answers whether it struck, once what it killed is back. */
function createFaults(cluster, bystander, dice) {
  const { apis, postgres, temporal } = cluster;
  let frozen = null;
  let thawed = Promise.resolve();
  const awake = () => cluster.workers.filter((worker) => worker !== frozen);
  const aWhile = () => sleep(dice.below(1500));
  const payAsBystander = (stopped) =>
    Promise.all(apis.filter((api) => api !== stopped).map((api) => payOn(api, bystander.apiKey)));

  async function killAtCommit(nodes) {
    let killing = null;
    const node = await atWrite(nodes, 'after', (caught) => {
      killing = caught.kill();
    });
    await killing;
    await node?.start();
    return node;
  }

  /** The faults that follow do not wait for the thaw. */
  async function freeze() {
    await thawed;
    let paid = null;
    frozen = await atWrite(cluster.workers, dice.pick(['before', 'after']), (worker, { carryOn }) => {
      worker.signal('SIGSTOP');
      paid = payAsBystander(worker);
      thawed = Promise.allSettled([sleep(FREEZE_MS), paid]).then(() => {
        carryOn();
        worker.signal('SIGCONT');
        frozen = null;
      });
    });
    await paid;
    return frozen;
  }

  async function freezeAmidRows(nodes) {
    const copy = await freezeInCopy(cluster, nodes);
    try {
      if (!copy?.hasLanded) return false;
      await payAsBystander(copy.node);
      await copy.sessionEnded();
      return true;
    } finally {
      copy?.wake();
    }
  }

  /** Any worker may have the import, so all of them go. A waiting row gets its position once the whole file is read. */
  async function killAmidLinkedRows(condition) {
    for (const deadline = Date.now() + IMPORT_PATIENCE_MS; Date.now() < deadline; await sleep(100)) {
      const waiting = await cluster.query(`select from waiting_rows where ${condition} limit 1`);
      if (waiting.length > 0) return Promise.all(awake().map((worker) => restart(worker)));
    }
    return false;
  }

  const cutAtCommit = (nodes, when) => atWrite(nodes, when, (_node, { cut }) => cut());

  return {
    over: () => thawed,
    kinds: {
      'kill an API': () => restart(dice.pick(apis)),
      'kill an API as it commits': () => killAtCommit(apis),
      'kill a worker': () => restart(dice.pick(awake())),
      'kill a worker as it commits': () => killAtCommit(awake()),
      'kill the workers as linked rows are set aside': () => killAmidLinkedRows('position is null'),
      'kill the workers as linked rows are recorded': () => killAmidLinkedRows('position > 0'),
      'kill PostgreSQL': () => restart(postgres, aWhile),
      'kill Temporal': () => restart(temporal, aWhile),
      'kill Temporal and erase its state': () => restart(temporal, cluster.eraseTemporal),
      'freeze a worker as it commits': freeze,
      'freeze an API as it sends events': () => freezeAmidRows(apis),
      'freeze a worker as it sends events': () => freezeAmidRows(awake()),
      'cut every database connection': () => {
        for (const { wire } of [...apis, ...cluster.workers]) wire.cutAll();
        return true;
      },
      "lose an API's commit": () => cutAtCommit(apis, 'before'),
      "lose the answer to an API's commit": () => cutAtCommit(apis, 'after'),
      "lose a worker's commit": () => cutAtCommit(awake(), 'before'),
      "lose the answer to a worker's commit": () => cutAtCommit(awake(), 'after'),
    },
  };
}

/**
 * Strikes `count` times, in an order that the dice choose. Every kind has one turn first. From then on lost commits
 * have more turns than the others. The `bystander` is another tenant, whose payments no freeze may stop.
 */
export async function inflict(cluster, bystander, dice, count, stop) {
  const { kinds, over } = createFaults(cluster, bystander, dice);
  const struck = {};
  const names = Object.keys(kinds).filter((name) => name.includes(process.env.ONLY ?? ''));
  const weighted = names.flatMap((name) => Array(name.startsWith('lose') ? LOST_COMMIT_TURNS : 1).fill(name));
  let turns = dice.shuffle(names);
  for (let done = 0; done < count && !stop.aborted; ) {
    if (turns.length === 0) turns = dice.shuffle(weighted);
    const kind = turns.pop();
    await sleep(200 + dice.below(1200));
    if (!(await kinds[kind]())) continue;
    done += 1;
    struck[kind] = (struck[kind] ?? 0) + 1;
    if (process.env.FAULTS_LOG) console.log(new Date().toISOString(), done, kind);
  }
  await over();
  return struck;
}
