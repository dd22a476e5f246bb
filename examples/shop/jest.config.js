module.exports = { preset: 'tellwhy' };
