// A draft has no row keys, and a new row has no id. So for each request the draft says which of its rows is which, or a
// row that took the place of a sent one would get that one's id.
import { isKeyed, type Keyed } from '../../data/containers';
import type { Path } from '../../data/keypath';
import { pairByPlace, type Known, type Matcher } from '../../data/pairing';
import { placesIn } from '../../data/places';
import { childAt, type Row, type Tracked } from '../../data/tracked';
import type { FormCore } from '../../form/model';
import { rowKeyAt } from '../../form/tree/nodes';
import { cleanOf, editingOf, type Data } from '../../form/tree/values';
import type { NewRow } from './format';
import { entryAt, isIncluded } from './include';

/** Of the rows under `path`. */
export function newRowsOf(form: FormCore, sent: Data, path: Path): NewRow[] | undefined {
  const [inSent, inClean, inEditing] = [sent, cleanOf(form), editingOf(form)].map(
    (data) => placesIn(data, form.idKeys).byKey,
  );
  const rows = [...inSent!.values()].filter(
    (row) => isKeyed(row.value) && row.id === undefined && !inClean!.has(row.key) && isIncluded(row.path, [path]),
  );
  if (!rows.length) return undefined;
  return rows.map((row) => (inEditing!.has(row.key) ? [row.path, inEditing!.get(row.key)!.path] : [row.path]));
}

/** Without such notes, a row that has no id never continues one that has. */
export const asDrafted: Matcher = (pairing, rows) => pairByPlace(pairing, rows, (_, row) => !pairing.hasId(row.value));

/** Each link is a row's path in `values`, which are being admitted, and in `known`. Either may be missing. */
export function asLinked(values: Keyed, known: Data, links: (Path | undefined)[][]): Known {
  const keyAt = (path: Path) => rowKeyAt(path.slice(0, -1).reduce(childAt, known as Tracked), path[path.length - 1]!);
  const keys = new Map(links.map(([own, other]) => [own && entryAt(values, own), other && keyAt(other)]));
  const linkedKeys = new Set(links.map(([, other]) => other && keyAt(other)));
  const match: Matcher = (pairing, rows) => {
    const byKey = new Map<unknown, Row>(rows.map((row) => [row.key, row]));
    pairing.values.forEach((value, index) => isKeyed(value) && pairing.pair(index, byKey.get(keys.get(value))));
    pairByPlace(
      pairing,
      rows,
      (value, row) => !pairing.hasId(row.value) && !keys.has(value) && !linkedKeys.has(row.key),
    );
  };
  return [known, match];
}
