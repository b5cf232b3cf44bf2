"use strict";
const COLUMNS = "asset date hours km mi starts cycles event item position value result by note revision".split(" ");
const MOST_FILES = 50;
const page = document.body.dataset;
const [asset, visit, sheet] = ["asset", "visit", "sheet"].map(id => document.getElementById(id));
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const field = (within, role) => within.querySelector(`[data-role=${role}]`);
const chosen = (within, role) => within.querySelector(`[data-role=${role}]:checked`)?.value ?? "";

// What the browser refuses to store is held here until the page closes.
const unstored = new Map();
const prefix = `reportgen/${page.equipment}/`;
const store = {
  get(key) {
    try {
      return unstored.get(key) ?? JSON.parse(localStorage.getItem(prefix + key));
    } catch {
      return null;
    }
  },
  set(key, value) {
    try {
      localStorage.setItem(prefix + key, JSON.stringify(value));
      unstored.delete(key);
    } catch {
      unstored.set(key, value);
      document.getElementById("no-storage").hidden = false;
      document.getElementById("kept").hidden = true;
    }
  },
  remove(key) {
    unstored.delete(key);
    try {
      localStorage.removeItem(prefix + key);
    } catch {}
  },
  keys(start) {
    let stored = [];
    try {
      stored = Object.keys(localStorage).filter(key => key.startsWith(prefix)).map(key => key.slice(prefix.length));
    } catch {}
    return [...new Set([...stored, ...unstored.keys()])].filter(key => key.startsWith(start)).sort();
  },
};

/** Null for nothing, and NaN for what is no number. Where the point is the decimal sign, 1,250 could be either of two. */
function numberIn(input) {
  const text = input.value.trim().replace(/^[−–]/, "-").replace(/(\d)\s(?=\d{3}(\D|$))/g, "$1");
  if (!text) return null;
  const isUnclear = page.decimal === "." && /^[-+]?[1-9]\d{0,2},\d{3}$/.test(text);
  const number = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : NaN;
  return isUnclear || !Number.isFinite(number) || (input.dataset.role === "meter" && number < 0) ? NaN : number;
}

/** A reading on a limit passes it. A limit that is not given compares as false. */
function verdictOn(value, {min, max, wornFrom, wornTo}) {
  if (!Number.isFinite(value)) return "";
  if (!(value < min || value > max)) return "pass";
  return value >= wornFrom && value <= wornTo ? "worn" : "fail";
}

/** All that one entry says. `again` is the verdict on the step when it was repeated after its remedy. */
function answerOf(entry) {
  const step = entry.dataset, mark = chosen(entry, "mark"), isJudged = step.asks === "judged";
  const isRead = mark !== "skipped" && field(entry, "value");
  const value = isRead ? numberIn(field(entry, "value")) : null;
  const verdict = isRead && !Number.isFinite(value) ? "" : mark || verdictOn(value, step);
  const needsRemedy = ["worn", "fail"].includes(verdict);
  const valueAgain = isJudged && needsRemedy ? numberIn(field(entry, "again")) : null;
  const again = !needsRemedy ? "" : isJudged ? verdictOn(valueAgain, step) : chosen(entry, "again");
  const isReplaced = verdict === "replaced" || (needsRemedy && !!chosen(entry, "replaced"));
  const last = Number.isNaN(valueAgain) ? "" : again || (verdict === "worn" && isReplaced ? "pass" : verdict);
  return {entry, step, value, verdict, valueAgain, again, isReplaced, last, number: entry.closest(".step").dataset.number};
}

const isDone = group => group.dataset.need === "routine" || chosen(group, "due") === "yes";
const isUndecided = group => group.dataset.need !== "routine" && !chosen(group, "due");
const answersIn = group => (isDone(group) ? all(".entry", group).map(answerOf) : []);
const outcome = name => sheet.querySelector(`[data-outcome=${name}]`);

/** Shows the verdicts and remedies, and returns what still lacks an answer. */
function judge() {
  const groups = all(".group", sheet), answers = groups.flatMap(answersIn);
  for (const group of groups) group.querySelector(".steps").hidden = !isDone(group);
  for (const input of all("input[data-number]", sheet)) {
    const isBad = Number.isNaN(numberIn(input));
    input.setAttribute("aria-invalid", isBad);
    input.parentElement.nextElementSibling.hidden = !isBad;
  }
  for (const {entry, verdict, again} of answers) {
    for (const part of all("[data-when]", entry)) part.hidden = !part.dataset.when.split(" ").includes(verdict);
    for (const part of all("[data-again]", entry)) part.hidden = part.dataset.again !== again;
  }
  const ending = last => answers.filter(answer => answer.last === last);
  const undecided = groups.filter(isUndecided).map(entry => ({entry, number: entry.querySelector(".step").dataset.number}));
  const lists = {failed: ending("fail"), worn: ending("worn"), skipped: ending("skipped"), open: [...ending(""), ...undecided]};
  for (const [name, list] of Object.entries(lists)) {
    outcome(name).hidden = !list.length;
    outcome(name).lastElementChild.textContent = [...new Set(list.map(each => each.number))].join(", ");
  }
  outcome("banned").hidden = !lists.failed.some(answer => answer.step.critical);
  outcome("fit").hidden = Object.values(lists).some(list => list.length);
  return [...all("input:invalid, [data-meter] [aria-invalid=true]", sheet), ...lists.open.map(each => each.entry)];
}

/** The log's rows for one entry. A value that stands under a part's id is always its wear. */
function rowsOf({step, value, verdict, valueAgain, again, isReplaced}) {
  // A part's id outlasts the steps that measure it, but only a step can be critical.
  const {part, position} = step, item = step.wear && !step.critical ? part : step.item;
  const reading = (value, verdict) => {
    const number = item === part && !step.wear ? {note: value} : {value};
    return {event: "reading", item, position, ...number, result: verdict === "worn" ? "" : verdict};
  };
  return [
    step.asks !== "replacement" && reading(value, verdict),
    isReplaced && {event: verdict === "fail" ? "failure" : "replacement", item: part, position},
    again && reading(valueAgain, again),
  ].filter(row => row && row.item);
}

function logRows() {
  const service = document.getElementById(visit.value).dataset.service;
  const remarks = ["failed", "skipped"].map(outcome).filter(each => !each.hidden);
  const note = [sheet.elements.note.value.trim(), ...remarks.map(each => `${each.dataset.words} ${each.lastElementChild.textContent}`)];
  const rows = [{event: service ? "service" : "meter", item: service, note: note.filter(Boolean).join("\n")}];
  for (const group of all(".group", sheet).filter(isDone)) {
    const answers = answersIn(group), {task, need} = group.dataset;
    // A task with a step left out is still due. A service's own row stands for its routine tasks.
    const isWhole = !answers.some(answer => answer.verdict === "skipped");
    if (task && !(isWhole && service && need === "routine")) rows.push({event: "task", item: task, result: isWhole ? "" : "skipped"});
    rows.push(...answers.flatMap(rowsOf));
  }
  const shared = {asset: asset.value.trim(), date: sheet.elements.date.value, by: sheet.elements.by.value.trim(), revision: page.revision};
  for (const meter of all("[data-meter]", sheet)) shared[meter.dataset.meter] = numberIn(field(meter, "meter"));
  const isEmpty = row => row.event === "meter" && !row.note && !all("[data-meter] input", sheet).some(input => input.value.trim());
  return rows.filter(row => !isEmpty(row)).map(row => ({...shared, ...row}));
}

/** An apostrophe keeps a spreadsheet from taking a text for a formula. The log's reader takes it off again. */
function csvCell(value) {
  const text = typeof value === "string" ? value.replace(/^[=+\-@']/, "'$&") : String(value ?? "");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function download({name, csv}) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(["\ufeff", csv], {type: "text/csv;charset=utf-8"}));
  link.download = name;
  link.click();
}

const localTime = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60000).toISOString();
// The sheet that is open: the key of its draft, and a checksum of the steps and limits that it was built from.
let opened = null;

function checksum(template) {
  const steps = all(".entry", template.content).map(entry => entry.querySelector("input").name + JSON.stringify(entry.dataset));
  return [...page.revision + steps.join()].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)) % 2147483647, 0);
}

function openSheet() {
  const choice = [asset.value.trim(), visit.value], template = choice[0] && document.getElementById(visit.value);
  const key = template ? `draft/${JSON.stringify(choice)}` : null;
  store.set("choice", choice);
  if (key && key === opened?.key) return;
  sheet.replaceChildren(...(template ? [template.content.cloneNode(true)] : []));
  opened = template ? {key, plan: checksum(template)} : null;
  if (template) {
    const draft = store.get(key), today = localTime().slice(0, 10);
    Object.assign(sheet.elements.date, {min: asset.selectedOptions?.[0].dataset.since ?? "", value: today});
    sheet.elements.by.value = store.get("by") ?? "";
    for (const input of draft ? all("[name]", sheet) : []) {
      if (["radio", "checkbox"].includes(input.type)) input.checked = draft.values[input.name] === input.value;
      else input.value = draft.values[input.name] ?? "";
    }
    sheet.querySelector("[data-outdated]").hidden = !draft || draft.plan === opened.plan;
    document.getElementById("just-saved").hidden = true;
    judge();
  }
  listKept();
}

function closeSheet() {
  store.remove(opened.key);
  asset.value = "";
  openSheet();
  scrollTo(0, 0);
}

function listKept() {
  const list = (id, buttons) => {
    const section = document.getElementById(id);
    section.hidden = !buttons.length;
    section.lastElementChild.replaceChildren(...buttons.map(([textContent, onclick]) => Object.assign(document.createElement("button"), {textContent, onclick})));
  };
  const titles = new Map([...visit.options].map(option => [option.value, option.text]));
  const drafts = store.keys("draft/").filter(key => key !== opened?.key).map(key => JSON.parse(key.slice("draft/".length)));
  const reopen = choice => () => {
    [asset.value, visit.value] = choice;
    openSheet();
    scrollTo(0, 0);
  };
  list("drafts", drafts.filter(([, name]) => titles.has(name)).map(choice => [`${choice[0]} – ${titles.get(choice[1])}`, reopen(choice)]));
  list("files", store.keys("file/").reverse().map(key => store.get(key)).map(file => [file.name, () => download(file)]));
}

function save() {
  sheet.elements.date.max = localTime().slice(0, 10);
  const lacking = judge();
  for (const each of all(".lacking", sheet)) each.classList.remove("lacking");
  for (const each of lacking) each.classList.add("lacking");
  if (lacking.length) return sheet.querySelector(".lacking").scrollIntoView({block: "center"});
  const rows = logRows(), time = localTime();
  const lines = [COLUMNS, ...rows.map(row => COLUMNS.map(column => csvCell(row[column])))];
  const words = [sheet.elements.date.value, time.slice(11, 19).replaceAll(":", ""), page.equipment, asset.value.trim(), document.getElementById(visit.value).dataset.id];
  const name = words.map(word => word.replace(/[^\p{L}\p{N}-]+/gu, "-").slice(0, 40)).join("_") + ".csv";
  const file = {name, csv: lines.map(cells => cells.join(",") + "\r\n").join("")};
  // The page cannot tell whether a download arrived, so it keeps the latest files.
  store.set(`file/${new Date().toISOString()}`, file);
  store.keys("file/").slice(0, -MOST_FILES).forEach(store.remove);
  store.set("by", sheet.elements.by.value);
  download(file);
  const notice = document.getElementById("just-saved");
  notice.querySelector("[data-file]").textContent = name;
  notice.querySelector("[data-banned]").hidden = outcome("banned").hidden;
  closeSheet();
  notice.hidden = false;
}

sheet.addEventListener("input", event => {
  event.target.closest(".lacking")?.classList.remove("lacking");
  // Answers to steps that this revision lacks stay in the draft.
  const values = store.get(opened.key)?.values ?? {};
  for (const input of all("[name]", sheet)) delete values[input.name];
  store.set(opened.key, {plan: opened.plan, values: {...values, ...Object.fromEntries(new FormData(sheet))}});
  judge();
});
sheet.addEventListener("click", event => {
  if (event.target.closest(".save")) save();
  const question = event.target.closest(".discard")?.dataset.question;
  if (question && confirm(question)) closeSheet();
});
sheet.addEventListener("submit", event => event.preventDefault());
asset.addEventListener("input", openSheet);
visit.addEventListener("input", openSheet);
addEventListener("beforeunload", event => [...unstored.keys()].some(key => key.startsWith("draft/")) && event.preventDefault());

document.getElementById("no-script").hidden = true;
document.querySelector("main").hidden = false;
const [lastAsset, lastVisit] = store.get("choice") ?? [];
asset.value = lastAsset ?? "";
if (lastVisit && document.getElementById(lastVisit)) visit.value = lastVisit;
openSheet();
