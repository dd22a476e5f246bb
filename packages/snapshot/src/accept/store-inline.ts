import { inlineInJest } from '../hosts/inline-in-jest.ts';
import { inlineInVitest } from '../hosts/inline-in-vitest.ts';
import { SourceFile, unwritten } from '../inline/source-file.ts';
import type { PlacedInline, Refusals } from '../update.ts';

/** Writes inline snapshots of one keeper into one file, which is as it was in the run but for its snapshots. */
export function storeInline(updates: readonly PlacedInline[], refusals: Refusals): void {
  const [{ path, keeper, jest }] = updates;
  const file = new SourceFile(path);
  // The rows of a table reach one call, and with one value.
  const distinct = new Map(updates.map((update) => [update.call, update]));
  const planned = Array.from(distinct.values(), ({ call: index, before, after }) => {
    const call = file.calls[index];
    if (call === undefined) throw unwritten(path, 'the call is gone');
    return { index, call, spot: file.spotOf(call), given: before, snapshot: after };
  });

  if (jest !== undefined) {
    file.replace(inlineInJest(path, planned, jest));
  } else if (keeper === 'Vitest') {
    const edits = planned.flatMap(({ index, call, snapshot }) => {
      const edit = inlineInVitest(file.text, call, snapshot);
      for (const update of edit ? [] : updates.filter((it) => it.call === index))
        refusals.set(update, 'It is not certain how Vitest would write this call.');
      return edit ?? [];
    });
    if (edits.length > 0) file.saveEdits(edits);
  } else {
    for (const { call, spot, given, snapshot } of planned)
      file.add(spot, { given, snapshot, matcherName: call.name });
    file.save();
  }
}
