// The entries in this folder are only types. An import of one loads this.
