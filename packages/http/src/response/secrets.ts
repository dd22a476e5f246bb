import { isSecretName, MASK } from '@tellwhy/print';
import type { Transcript } from '../transcript.ts';

/** A shorter value turns up in other texts by chance. */
const MIN_LENGTH = 4;

/** Masks the secrets of the request wherever the application has repeated them. */
export function maskerOf({ request, redirects = [] }: Transcript): (text: string) => string {
  const values = [request, ...redirects.map((each) => each.request)]
    .flatMap((each) => each?.headers ?? [])
    .filter(([name]) => isSecretName(name))
    .map(([, value]) => value);
  // Each value is masked whole first, and then without its scheme or the names of its cookies.
  const parts = values.flatMap((value) =>
    value.split(/; */).map((part) => part.replace(/^[^ =]*[ =]/, '')),
  );
  const secrets = [...values, ...parts].filter(({ length }) => length >= MIN_LENGTH);
  return (text) => secrets.reduce((masked, secret) => masked.replaceAll(secret, MASK), text);
}
