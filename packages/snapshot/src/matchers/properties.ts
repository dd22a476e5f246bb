import { type Fields, isArray, isObject } from '@tellwhy/equality/values';

/**
 * `value` with the matchers of `properties` in place of what they matched, so that the snapshot
 * stays the same. As in Jest, an object that the properties reach into loses its class.
 */
export function withProperties(value: unknown, properties: unknown): unknown {
  if (isArray(value) && isArray(properties)) {
    const items = Array.from(properties, (property, index) => {
      const item = value[index];
      // In an array, Jest stores the property itself if it and the item are of different kinds.
      return isRecord(item) || (isArray(item) && isArray(property))
        ? merged(item, property)
        : property;
    });
    return [...items, ...value.slice(items.length)];
  }
  if (!isRecord(value) || !isRecord(properties)) return value;
  const entries = Object.keys(properties).map((key) => [
    key,
    key in value ? merged(value[key], properties[key]) : properties[key],
  ]);
  return { ...value, ...Object.fromEntries(entries) };
}

function merged(value: unknown, property: unknown): unknown {
  const isWhole = !isObject(property) || Boolean(property.$$typeof);
  return isWhole ? property : withProperties(value, property);
}

function isRecord(value: unknown): value is Fields {
  return isObject(value) && !isArray(value);
}
