import { setTimeout as sleep } from 'node:timers/promises';

/** Past an activity's heartbeat time-out of 15 s, so that its retry runs while the first attempt is still alive. */
const FREEZE_MS = 18_000;
const TRAP_PATIENCE_MS = 30_000;
/** Longer than the pause between two files of linked rows. */
const IMPORT_PATIENCE_MS = 90_000;
/** A lost commit needs no restart, and there are many kinds of transaction for it to hit. */
const LOST_COMMIT_TURNS = Number(process.env.LOST_COMMIT_TURNS ?? 4);

/**
 * Waits for the next commit by one of the nodes and gives it to `act`. Workers commit nothing while they wait out the
 * time-out of an earlier fault, so this may find none.
 */
async function atCommit(nodes, when, act) {
  const patience = new AbortController();
  const caught = await Promise.race([
    sleep(TRAP_PATIENCE_MS, undefined, { signal: patience.signal }),
    new Promise((resolve) => {
      for (const node of nodes) {
        node.wire.setTrap(when, (commit) => {
          for (const each of nodes) each.wire.clearTrap();
          act(node, commit);
          resolve(node);
        });
      }
    }),
  ]);
  patience.abort();
  for (const node of nodes) node.wire.clearTrap();
  return caught;
}

async function restart(node, whileDown) {
  await node.kill();
  await whileDown?.();
  await node.start();
  return true;
}

/** Each kind of fault by name. It answers whether it struck, once what it killed is back. */
function createFaults(cluster, dice) {
  const { apis, postgres, temporal } = cluster;
  let frozen = null;
  let thawed = Promise.resolve();
  const awake = () => cluster.workers.filter((worker) => worker !== frozen);
  const aWhile = () => sleep(dice.below(1500));

  async function killAtCommit(nodes) {
    let killing = null;
    const node = await atCommit(nodes, 'after', (caught) => {
      killing = caught.kill();
    });
    await killing;
    await node?.start();
    return node;
  }

  /** The faults that follow do not wait for the thaw. */
  async function freeze() {
    await thawed;
    frozen = await atCommit(cluster.workers, dice.pick(['before', 'after']), (worker, { carryOn }) => {
      worker.signal('SIGSTOP');
      thawed = sleep(FREEZE_MS).then(() => {
        carryOn();
        worker.signal('SIGCONT');
        frozen = null;
      });
    });
    return frozen;
  }

  /** Any worker may have the import, so all of them go. A waiting row gets its position once the whole file is read. */
  async function killAmidLinkedRows(condition) {
    for (const deadline = Date.now() + IMPORT_PATIENCE_MS; Date.now() < deadline; await sleep(100)) {
      const waiting = await cluster.query(`select from waiting_rows where ${condition} limit 1`);
      if (waiting.length > 0) return Promise.all(awake().map((worker) => restart(worker)));
    }
    return false;
  }

  const cutAtCommit = (nodes, when) => atCommit(nodes, when, (_node, { cut }) => cut());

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
 * have more turns than the others.
 */
export async function inflict(cluster, dice, count, stop) {
  const { kinds, over } = createFaults(cluster, dice);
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
