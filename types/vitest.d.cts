// Vitest's types can only be added to from an ES module.
/// <reference path="./vitest.d.mts" />
export {};
