require('./index.js').startWorker();
