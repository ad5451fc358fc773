exports.id = 20;
exports.ids = [20];
exports.modules = {

/***/ 69365:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkSeeds: () => (/* binding */ checkSeeds)
});

// EXTERNAL MODULE: ./build/model/table.js
var model_table = __webpack_require__(95937);
// EXTERNAL MODULE: ./build/seed/locales.js
var locales = __webpack_require__(60182);
// EXTERNAL MODULE: ./build/text/suggest.js
var suggest = __webpack_require__(91577);
// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(10830);
// EXTERNAL MODULE: ./build/model/column-type.js
var column_type = __webpack_require__(16996);
// EXTERNAL MODULE: ./build/seed/cell.js
var cell = __webpack_require__(59605);
// EXTERNAL MODULE: ./build/seed/dates.js
var dates = __webpack_require__(88500);
// EXTERNAL MODULE: ./build/seed/recipe.js + 1 modules
var recipe = __webpack_require__(97780);
// EXTERNAL MODULE: ./build/seed/token.js
var token = __webpack_require__(16372);
// EXTERNAL MODULE: ./build/values/read.js + 1 modules
var values_read = __webpack_require__(18711);
// EXTERNAL MODULE: ./build/values/reading.js
var values_reading = __webpack_require__(83062);
;// CONCATENATED MODULE: ./build/rules/seed-values.js








/** Checks one seed value. Returns it in its canonical spelling if it is the same in every row. */
function checkSeedValue(value, column, engine, report) {
    const { text, at } = value;
    const misfit = (problem, help = 'Change the value or the column.') => {
        report('seed/value', at, `${column.name}: ${problem}`, help);
    };
    if (value.isRejected)
        return undefined;
    if (text === null) {
        return column.nullable || column.autoIncrement
            ? undefined
            : misfit('the column cannot be NULL', 'Give a value, or add nullable: true.');
    }
    const modern = (0,token/* modernSpelling */.kl)(text);
    if (modern)
        report('leaf/old-spelling', at, `Leaf inserts ${(0,words/* quote */.hD)(text)} as it stands`, `For a token, write '${modern}'`);
    const recipe = readRecipe(text, value, report);
    const read = (0,values_read/* readerFor */.d)(column.type, engine ?? 'postgres');
    if (recipe?.kind === 'literal' || recipe?.kind === 'tick') {
        const reading = read(recipe.kind === 'tick' ? (0,cell/* toCell */.c)(recipe.value, column.type) : recipe.value);
        return (0,values_reading/* isFault */.Z)(reading) ? misfit(reading.message, reading.rule === 'csv/enum' ? reading.help : undefined) : reading;
    }
    const problem = recipe && generatedMisfit(recipe, column, read);
    return problem ? misfit(problem) : undefined;
}
function readRecipe(text, { at }, report) {
    try {
        return (0,recipe/* recipeFor */.M)(text, (0,dates/* inUtc */.e8)(Date.now()));
    }
    catch (error) {
        if (!(error instanceof token/* TokenError */.gz))
            throw error;
        report(error instanceof recipe/* UnknownFormatter */.f ? 'seed/unknown-formatter' : 'seed/token', at, error.message, error.help);
        return undefined;
    }
}
function takesWords(type) {
    return (!(0,column_type/* isNumeric */.kf)(type) &&
        !(0,column_type/* hasCalendarDay */.d8)(type) &&
        !['boolean', 'time', 'year', 'uuid', 'json', 'jsonb', 'enum'].includes(type.kind));
}
/** Why the token's values cannot go into the column. `seed` itself deals with those that only sometimes fail to. */
function generatedMisfit(recipe, column, read) {
    const type = (0,column_type/* describeType */.MF)(column.type);
    if (recipe.kind === 'faker')
        return fakerMisfit(recipe, column, read);
    if (recipe.kind !== 'hash' && recipe.kind !== 'randomString')
        return undefined;
    const length = recipe.kind === 'hash' ? cell/* HASH_LENGTH */.y : recipe.length;
    return (0,values_reading/* isFault */.Z)(read('x'.repeat(length)))
        ? `@${recipe.kind} gives ${length} characters of text, which ${type} cannot hold`
        : undefined;
}
function fakerMisfit({ formatter, yields, args, optional }, column, read) {
    const { type } = column;
    if (optional && optional.chance < 1 && optional.otherwise === null && !column.nullable) {
        return 'optional gives NULL now and then, and the column cannot be NULL';
    }
    const isClash = yields === 'words' ? !takesWords(type) : yields === 'numbers' && ((0,column_type/* hasCalendarDay */.d8)(type) || type.kind === 'uuid');
    if (isClash)
        return `${formatter} gives ${yields}, which ${(0,column_type/* describeType */.MF)(type)} cannot hold`;
    if (formatter === 'uuid' && (0,values_reading/* isFault */.Z)(read('0a0a0a0a-0a0a-4a0a-8a0a-0a0a0a0a0a0a')))
        return `${(0,column_type/* describeType */.MF)(type)} cannot hold a UUID`;
    if (formatter !== 'randomElement')
        return undefined;
    const cells = args.list(0, []).flatMap((choice) => (0,cell/* toCell */.c)(choice, type) ?? []);
    return cells.map(read).find(values_reading/* isFault */.Z)?.message;
}

;// CONCATENATED MODULE: ./build/rules/seeds.js





function checkSeeds(table, engine, report) {
    const { seeds } = table;
    if (!seeds || seeds.repeat === 0)
        return;
    if (isStarterLeftover(table, seeds)) {
        const unknown = seeds.rows[0].values
            .map((value) => value.column)
            .filter((name) => !(0,model_table/* columnOf */.uV)(table, name));
        const message = `the seeds are left over from Leaf's starter file: ${table.name} has no ${(0,words/* list */.p_)(unknown, 'or')}, so seeding it fails`;
        report('seed/starter', seeds.at, message, 'Remove the seeds, or write them for this table.');
        return;
    }
    if (seeds.locale && (0,locales/* localeChain */.q)(seeds.locale.name).length === 0) {
        const { name, at } = seeds.locale;
        report('seed/unknown-formatter', at, `Schemagate has no locale ${(0,words/* quote */.hD)(name)}`, (0,suggest/* suggest */.Z)(name, locales/* LOCALES */.Y, 'Use one such as fr_FR.'));
    }
    const constants = seeds.rows.map((row) => {
        checkColumnsOf(row, table, report);
        const known = row.values.flatMap((value) => {
            const column = (0,model_table/* columnOf */.uV)(table, value.column);
            const constant = column && checkSeedValue(value, column, engine, report);
            return constant === undefined ? [] : [[value.column, constant]];
        });
        return new Map(known);
    });
    for (const key of (0,model_table/* uniqueKeys */.ij)(table))
        checkRepeats(key, seeds, constants, report);
}
/**
 * `g:schema` writes example seeds, and apps change the columns and never seed. That is one oversight, and no fault
 * in what the app does, so it gets one warning in place of an error for each column.
 */
function isStarterLeftover(table, { rows, repeat, truncate }) {
    const values = rows.length === 1 && repeat === 5 && truncate ? rows[0].values : [];
    const starter = ['@faker.name', '@faker.uuid', '@tick.format:YYYY-MM-DD HH:mm:ss'];
    const isStarter = values.length === starter.length && values.every((value, index) => value.text === starter[index]);
    return isStarter && values.some((value) => !(0,model_table/* columnOf */.uV)(table, value.column));
}
function checkColumnsOf(row, table, report) {
    const given = new Set(row.values.map((value) => value.column));
    // seed points these at real parent rows.
    const linked = new Set(table.relations.map((relation) => relation.column));
    const isOwed = (column) => (0,model_table/* needsValue */.p3)(column) && !given.has(column.name) && !linked.has(column.name) && column.impliedBy !== 'relationships';
    const missing = new Set(table.columns.filter(isOwed).map((column) => column.name));
    const unknown = row.values.filter((value) => !(0,model_table/* columnOf */.uV)(table, value.column));
    for (const { column, columnAt } of unknown) {
        // One unknown name and one missing one are a rename that the seeds did not follow.
        const renamed = table.columns.find(({ renamedFrom }) => renamedFrom?.name === column)?.name;
        const meant = renamed ?? (0,suggest/* nearest */.p)(column, missing) ?? (unknown.length === 1 && missing.size === 1 ? [...missing][0] : undefined);
        if (meant !== undefined)
            missing.delete(meant);
        const help = meant === undefined
            ? (0,suggest/* suggest */.Z)(column, (0,model_table/* columnNames */.lo)(table), 'Remove it, or add the column.')
            : `Did you mean ${meant}?`;
        report('seed/unknown-column', columnAt, `${table.name} has no column ${(0,words/* quote */.hD)(column)}`, help);
    }
    if (missing.size > 0) {
        const message = `the seed has no value for ${(0,words/* list */.p_)([...missing])}, which cannot be NULL`;
        report('seed/missing-column', row.at, message, 'Add a value, or give the column a default or nullable: true.');
    }
}
/** `constants` holds, for each row, the values that are the same on every run. */
function checkRepeats(key, seeds, constants, report) {
    const firstLines = new Map();
    seeds.rows.forEach((row, index) => {
        const parts = key.map((name) => constants[index]?.get(name));
        const at = row.values.find((value) => value.column === key[0])?.at;
        if (!at || parts.includes(undefined))
            return;
        const subject = `${(0,words/* list */.p_)(key)} must be unique, but ${(0,words/* quote */.hD)(parts.join(', '))}`;
        const first = firstLines.get(parts.join('\0'));
        if (seeds.repeat > 1) {
            const message = `${subject} is inserted ${(0,words/* count */.U9)(seeds.repeat, 'time')}`;
            report('seed/duplicate', at, message, "Use a token such as '@faker.unique.safeEmail', or set count: 1.");
        }
        else if (first !== undefined) {
            report('seed/duplicate', at, `${subject} is already seeded on line ${first}`, 'Change one of the two.');
        }
        else {
            firstLines.set(parts.join('\0'), at.line);
        }
    });
}


/***/ }),

/***/ 3706:
/***/ (function(module) {

!function(t,e){ true?module.exports=e():0}(this,(function(){"use strict";var t=1e3,e=6e4,n=36e5,r="millisecond",i="second",s="minute",u="hour",a="day",o="week",c="month",f="quarter",h="year",d="date",l="Invalid Date",$=/^(\d{4})[-/]?(\d{1,2})?[-/]?(\d{0,2})[Tt\s]*(\d{1,2})?:?(\d{1,2})?:?(\d{1,2})?[.:]?(\d+)?$/,y=/\[([^\]]+)]|YYYY|YY|M{1,4}|D{1,2}|d{1,4}|H{1,2}|h{1,2}|a|A|m{1,2}|s{1,2}|Z{1,2}|SSS/g,M={name:"en",weekdays:"Sunday_Monday_Tuesday_Wednesday_Thursday_Friday_Saturday".split("_"),months:"January_February_March_April_May_June_July_August_September_October_November_December".split("_"),ordinal:function(t){var e=["th","st","nd","rd"],n=t%100;return"["+t+(e[(n-20)%10]||e[n]||e[0])+"]"}},m=function(t,e,n){var r=String(t);return!r||r.length>=e?t:""+Array(e+1-r.length).join(n)+t},v={s:m,z:function(t){var e=-t.utcOffset(),n=Math.abs(e),r=Math.floor(n/60),i=n%60;return(e<=0?"+":"-")+m(r,2,"0")+":"+m(i,2,"0")},m:function t(e,n){if(e.date()<n.date())return-t(n,e);var r=12*(n.year()-e.year())+(n.month()-e.month()),i=e.clone().add(r,c),s=n-i<0,u=e.clone().add(r+(s?-1:1),c);return+(-(r+(n-i)/(s?i-u:u-i))||0)},a:function(t){return t<0?Math.ceil(t)||0:Math.floor(t)},p:function(t){return{M:c,y:h,w:o,d:a,D:d,h:u,m:s,s:i,ms:r,Q:f}[t]||String(t||"").toLowerCase().replace(/s$/,"")},u:function(t){return void 0===t}},g="en",D={};D[g]=M;var p="$isDayjsObject",S=function(t){return t instanceof _||!(!t||!t[p])},w=function t(e,n,r){var i;if(!e)return g;if("string"==typeof e){var s=e.toLowerCase();D[s]&&(i=s),n&&(D[s]=n,i=s);var u=e.split("-");if(!i&&u.length>1)return t(u[0])}else{var a=e.name;D[a]=e,i=a}return!r&&i&&(g=i),i||!r&&g},O=function(t,e){if(S(t))return t.clone();var n="object"==typeof e?e:{};return n.date=t,n.args=arguments,new _(n)},b=v;b.l=w,b.i=S,b.w=function(t,e){return O(t,{locale:e.$L,utc:e.$u,x:e.$x,$offset:e.$offset})};var _=function(){function M(t){this.$L=w(t.locale,null,!0),this.parse(t),this.$x=this.$x||t.x||{},this[p]=!0}var m=M.prototype;return m.parse=function(t){this.$d=function(t){var e=t.date,n=t.utc;if(null===e)return new Date(NaN);if(b.u(e))return new Date;if(e instanceof Date)return new Date(e);if("string"==typeof e&&!/Z$/i.test(e)){var r=e.match($);if(r){var i=r[2]-1||0,s=(r[7]||"0").substring(0,3);return n?new Date(Date.UTC(r[1],i,r[3]||1,r[4]||0,r[5]||0,r[6]||0,s)):new Date(r[1],i,r[3]||1,r[4]||0,r[5]||0,r[6]||0,s)}}return new Date(e)}(t),this.init()},m.init=function(){var t=this.$d;this.$y=t.getFullYear(),this.$M=t.getMonth(),this.$D=t.getDate(),this.$W=t.getDay(),this.$H=t.getHours(),this.$m=t.getMinutes(),this.$s=t.getSeconds(),this.$ms=t.getMilliseconds()},m.$utils=function(){return b},m.isValid=function(){return!(this.$d.toString()===l)},m.isSame=function(t,e){var n=O(t);return this.startOf(e)<=n&&n<=this.endOf(e)},m.isAfter=function(t,e){return O(t)<this.startOf(e)},m.isBefore=function(t,e){return this.endOf(e)<O(t)},m.$g=function(t,e,n){return b.u(t)?this[e]:this.set(n,t)},m.unix=function(){return Math.floor(this.valueOf()/1e3)},m.valueOf=function(){return this.$d.getTime()},m.startOf=function(t,e){var n=this,r=!!b.u(e)||e,f=b.p(t),l=function(t,e){var i=b.w(n.$u?Date.UTC(n.$y,e,t):new Date(n.$y,e,t),n);return r?i:i.endOf(a)},$=function(t,e){return b.w(n.toDate()[t].apply(n.toDate("s"),(r?[0,0,0,0]:[23,59,59,999]).slice(e)),n)},y=this.$W,M=this.$M,m=this.$D,v="set"+(this.$u?"UTC":"");switch(f){case h:return r?l(1,0):l(31,11);case c:return r?l(1,M):l(0,M+1);case o:var g=this.$locale().weekStart||0,D=(y<g?y+7:y)-g;return l(r?m-D:m+(6-D),M);case a:case d:return $(v+"Hours",0);case u:return $(v+"Minutes",1);case s:return $(v+"Seconds",2);case i:return $(v+"Milliseconds",3);default:return this.clone()}},m.endOf=function(t){return this.startOf(t,!1)},m.$set=function(t,e){var n,o=b.p(t),f="set"+(this.$u?"UTC":""),l=(n={},n[a]=f+"Date",n[d]=f+"Date",n[c]=f+"Month",n[h]=f+"FullYear",n[u]=f+"Hours",n[s]=f+"Minutes",n[i]=f+"Seconds",n[r]=f+"Milliseconds",n)[o],$=o===a?this.$D+(e-this.$W):e;if(o===c||o===h){var y=this.clone().set(d,1);y.$d[l]($),y.init(),this.$d=y.set(d,Math.min(this.$D,y.daysInMonth())).$d}else l&&this.$d[l]($);return this.init(),this},m.set=function(t,e){return this.clone().$set(t,e)},m.get=function(t){return this[b.p(t)]()},m.add=function(r,f){var d,l=this;r=Number(r);var $=b.p(f),y=function(t){var e=O(l);return b.w(e.date(e.date()+Math.round(t*r)),l)};if($===c)return this.set(c,this.$M+r);if($===h)return this.set(h,this.$y+r);if($===a)return y(1);if($===o)return y(7);var M=(d={},d[s]=e,d[u]=n,d[i]=t,d)[$]||1,m=this.$d.getTime()+r*M;return b.w(m,this)},m.subtract=function(t,e){return this.add(-1*t,e)},m.format=function(t){var e=this,n=this.$locale();if(!this.isValid())return n.invalidDate||l;var r=t||"YYYY-MM-DDTHH:mm:ssZ",i=b.z(this),s=this.$H,u=this.$m,a=this.$M,o=n.weekdays,c=n.months,f=n.meridiem,h=function(t,n,i,s){return t&&(t[n]||t(e,r))||i[n].slice(0,s)},d=function(t){return b.s(s%12||12,t,"0")},$=f||function(t,e,n){var r=t<12?"AM":"PM";return n?r.toLowerCase():r};return r.replace(y,(function(t,r){return r||function(t){switch(t){case"YY":return String(e.$y).slice(-2);case"YYYY":return b.s(e.$y,4,"0");case"M":return a+1;case"MM":return b.s(a+1,2,"0");case"MMM":return h(n.monthsShort,a,c,3);case"MMMM":return h(c,a);case"D":return e.$D;case"DD":return b.s(e.$D,2,"0");case"d":return String(e.$W);case"dd":return h(n.weekdaysMin,e.$W,o,2);case"ddd":return h(n.weekdaysShort,e.$W,o,3);case"dddd":return o[e.$W];case"H":return String(s);case"HH":return b.s(s,2,"0");case"h":return d(1);case"hh":return d(2);case"a":return $(s,u,!0);case"A":return $(s,u,!1);case"m":return String(u);case"mm":return b.s(u,2,"0");case"s":return String(e.$s);case"ss":return b.s(e.$s,2,"0");case"SSS":return b.s(e.$ms,3,"0");case"Z":return i}return null}(t)||i.replace(":","")}))},m.utcOffset=function(){return 15*-Math.round(this.$d.getTimezoneOffset()/15)},m.diff=function(r,d,l){var $,y=this,M=b.p(d),m=O(r),v=(m.utcOffset()-this.utcOffset())*e,g=this-m,D=function(){return b.m(y,m)};switch(M){case h:$=D()/12;break;case c:$=D();break;case f:$=D()/3;break;case o:$=(g-v)/6048e5;break;case a:$=(g-v)/864e5;break;case u:$=g/n;break;case s:$=g/e;break;case i:$=g/t;break;default:$=g}return l?$:b.a($)},m.daysInMonth=function(){return this.endOf(c).$D},m.$locale=function(){return D[this.$L]},m.locale=function(t,e){if(!t)return this.$L;var n=this.clone(),r=w(t,e,!0);return r&&(n.$L=r),n},m.clone=function(){return b.w(this.$d,this)},m.toDate=function(){return new Date(this.valueOf())},m.toJSON=function(){return this.isValid()?this.toISOString():null},m.toISOString=function(){return this.$d.toISOString()},m.toString=function(){return this.$d.toUTCString()},M}(),Y=_.prototype;return O.prototype=Y,[["$ms",r],["$s",i],["$m",s],["$H",u],["$W",a],["$M",c],["$y",h],["$D",d]].forEach((function(t){Y[t[1]]=function(e){return this.$g(e,t[0],t[1])}})),O.extend=function(t,e){return t.$i||(t(e,_,O),t.$i=!0),O},O.locale=w,O.isDayjs=S,O.unix=function(t){return O(1e3*t)},O.en=D[g],O.Ls=D,O.p={},O}));

/***/ }),

/***/ 85279:
/***/ (function(module) {

!function(t,i){ true?module.exports=i():0}(this,(function(){"use strict";var t="minute",i=/[+-]\d\d(?::?\d\d)?/g,e=/([+-]|\d\d)/g;return function(s,f,n){var u=f.prototype;n.utc=function(t){var i={date:t,utc:!0,args:arguments};return new f(i)},u.utc=function(i){var e=n(this.toDate(),{locale:this.$L,utc:!0});return i?e.add(this.utcOffset(),t):e},u.local=function(){return n(this.toDate(),{locale:this.$L,utc:!1})};var r=u.parse;u.parse=function(t){t.utc&&(this.$u=!0),this.$utils().u(t.$offset)||(this.$offset=t.$offset),r.call(this,t)};var o=u.init;u.init=function(){if(this.$u){var t=this.$d;this.$y=t.getUTCFullYear(),this.$M=t.getUTCMonth(),this.$D=t.getUTCDate(),this.$W=t.getUTCDay(),this.$H=t.getUTCHours(),this.$m=t.getUTCMinutes(),this.$s=t.getUTCSeconds(),this.$ms=t.getUTCMilliseconds()}else o.call(this)};var a=u.utcOffset;u.utcOffset=function(s,f){var n=this.$utils().u;if(n(s))return this.$u?0:n(this.$offset)?a.call(this):this.$offset;if("string"==typeof s&&(s=function(t){void 0===t&&(t="");var s=t.match(i);if(!s)return null;var f=(""+s[0]).match(e)||["-",0,0],n=f[0],u=60*+f[1]+ +f[2];return 0===u?0:"+"===n?u:-u}(s),null===s))return this;var u=Math.abs(s)<=16?60*s:s;if(0===u)return this.utc(f);var r=this.clone();if(f)return r.$offset=u,r.$u=!1,r;var o=this.$u?this.toDate().getTimezoneOffset():-1*this.utcOffset();return(r=this.local().add(u+o,t)).$offset=u,r.$x.$localOffset=o,r};var h=u.format;u.format=function(t){var i=t||(this.$u?"YYYY-MM-DDTHH:mm:ss[Z]":"");return h.call(this,i)},u.valueOf=function(){var t=this.$utils().u(this.$offset)?0:this.$offset+(this.$x.$localOffset||this.$d.getTimezoneOffset());return this.$d.valueOf()-6e4*t},u.isUTC=function(){return!!this.$u},u.toISOString=function(){return this.toDate().toISOString()},u.toString=function(){return this.toDate().toUTCString()};var l=u.toDate;u.toDate=function(t){return"s"===t&&this.$offset?n(this.format("YYYY-MM-DD HH:mm:ss:SSS")).toDate():l.call(this)};var c=u.diff;u.diff=function(t,i,e){if(t&&this.$u===t.$u)return c.call(this,t,i,e);var s=this.local(),f=n(t).local();return c.call(s,f,i,e)}}}));

/***/ })

};
;