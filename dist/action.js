require('./index.js').startAction(require.resolve('./worker.js'));
