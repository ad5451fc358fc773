require('./index.js').startLoader();
