import { deserialize, serialize } from 'node:v8';
import type { NodeResult, NodeTask } from './explore';

const SLOTS = 8;
/** A node that takes more than this stays with the proving thread. Memory that is never written costs nothing. */
const SLOT_BYTES = 1 << 21;
const [EMPTY, POSTED, TAKEN, DONE] = [0, 1, 2, 3];
/** The proving thread waits this often, for so many milliseconds, before it does another thread's task itself. */
const PATIENCE = { times: 20, milliseconds: 10 };

/** Shared memory through which other threads take nodes of a search tree, and hand back what they found. */
export interface TaskBoard {
  readonly states: Int32Array;
  /** For each slot: the task's part, its number in the sequence of all tasks, and the length of what the slot holds. */
  readonly parts: Int32Array;
  readonly numbers: Int32Array;
  readonly lengths: Int32Array;
  readonly bytes: Uint8Array;
}

function createTaskBoard(): TaskBoard {
  const [states, parts, numbers, lengths] = Array.from(
    { length: 4 },
    () => new Int32Array(new SharedArrayBuffer(4 * SLOTS)),
  );
  return { states, parts, numbers, lengths, bytes: new Uint8Array(new SharedArrayBuffer(SLOTS * SLOT_BYTES)) };
}

/** Works on the oldest task that waits, and returns whether there was one. `work` gives undefined when it was stopped. */
export function takeTask(board: TaskBoard, work: (part: number, task: NodeTask) => NodeResult | undefined): boolean {
  const { states, parts, numbers } = board;
  const slot = [...states.keys()]
    .sort((a, b) => numbers[a] - numbers[b])
    .find((each) => Atomics.compareExchange(states, each, POSTED, TAKEN) === POSTED);
  if (slot === undefined) return false;
  const finding = work(parts[slot], read(board, slot) as NodeTask);
  write(board, slot, finding);
  Atomics.store(states, slot, DONE);
  Atomics.notify(states, slot);
  return true;
}

/** A task that has been handed out and has not been collected yet. */
export interface Ticket {
  readonly task: NodeTask;
  finding?: NodeResult;
}

/** The proving thread's side of the board. It gets the same results whether or not any other thread helps. */
export class Dispatcher {
  private board: TaskBoard | undefined;
  private readonly tickets: (Ticket | undefined)[] = [];
  private posted = 0;

  /** From now on, tasks are offered to other threads. */
  open(): TaskBoard {
    return (this.board ??= createTaskBoard());
  }

  offer(part: number, ticket: Ticket): void {
    const { board, tickets } = this;
    if (!board) return;
    this.collect(board);
    const slot = board.states.indexOf(EMPTY);
    if (slot < 0 || !write(board, slot, ticket.task)) return;
    tickets[slot] = ticket;
    board.parts[slot] = part;
    board.numbers[slot] = this.posted++;
    Atomics.store(board.states, slot, POSTED);
  }

  /** The result of the first ticket. While another thread has that one, this thread works on the later ones. */
  finish(queue: readonly Ticket[], work: (task: NodeTask) => NodeResult, shouldStop: () => boolean): NodeResult {
    const { board, tickets } = this;
    const [first] = queue;
    for (let waits = 0; board && waits < PATIENCE.times && !shouldStop();) {
      this.collect(board);
      if (first.finding) break;
      const next = queue.find((ticket) => !ticket.finding && this.takeBack(board, ticket));
      if (next) next.finding = work(next.task);
      else if (Atomics.wait(board.states, tickets.indexOf(first), TAKEN, PATIENCE.milliseconds) === 'timed-out')
        waits++;
    }
    return first.finding ?? work(first.task);
  }

  private takeBack({ states }: TaskBoard, ticket: Ticket): boolean {
    const slot = this.tickets.indexOf(ticket);
    if (slot < 0) return true;
    if (Atomics.compareExchange(states, slot, POSTED, EMPTY) !== POSTED) return false;
    this.tickets[slot] = undefined;
    return true;
  }

  private collect(board: TaskBoard): void {
    this.tickets.forEach((ticket, slot) => {
      if (!ticket || Atomics.load(board.states, slot) !== DONE) return;
      ticket.finding ??= read(board, slot) as NodeResult | undefined;
      this.tickets[slot] = undefined;
      Atomics.store(board.states, slot, EMPTY);
    });
  }
}

/** Returns whether it fitted. If not, the slot holds undefined. */
function write({ bytes, lengths }: TaskBoard, slot: number, message: NodeTask | NodeResult | undefined): boolean {
  const packed = serialize(message);
  const fits = packed.length <= SLOT_BYTES;
  if (fits) bytes.set(packed, slot * SLOT_BYTES);
  lengths[slot] = fits ? packed.length : 0;
  return fits;
}

function read({ bytes, lengths }: TaskBoard, slot: number): unknown {
  const start = slot * SLOT_BYTES;
  return lengths[slot] > 0 ? deserialize(bytes.slice(start, start + lengths[slot])) : undefined;
}
