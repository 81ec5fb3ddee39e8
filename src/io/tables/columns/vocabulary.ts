// The vocabulary of headers. Names are written as `simplify` leaves them, the likeliest first.
import {words} from "../../words.js";

export const SENSES = {
  hours: words("h hh hr hrs hour hours ora ore std stunden uur uren heures horas"),
  minutes: words("m mm min mins minute minutes minuti minuten minutos"),
  seconds: words("s ss sec secs second seconds secondi sek sekunden secondes segundos"),
  metres: words("m metres meters metri"),
  distance: words("km kilometres kilometers metres meters metri mi miles ft feet"),
  daily: words("daily giornaliera taglich"),
  weekly: words("weekly week wk settimana settimanale woche semaine"),
  not: words(`not no non never off except excluded excluding unavailable blocked forbidden absent absence away leave
    holiday free rest riposo esclusi tranne liberi nicht frei niet vrij sauf`)
};

/** Words that give a unit, or turn a meaning round. A column that cannot honour one of them is not read. */
export const TURNING = new Set([
  ...Object.values(SENSES).flat(),
  ...words(`day days giorni weeks settimane fortnight fortnightly biweekly month months monthly mese mensile year yearly
    every ogni total totale sum max maximum most ms milliseconds quarters units rad radians w west south`)
]);

/** Words that change nothing in any header. */
export const NEUTRAL = new Set(words("the of in on per a di del pervisit optional required"));

export interface ColumnSpec {
  /** What it holds, for the user who chooses among meanings. */
  readonly holds: string;
  /** What else it is called. */
  readonly names: readonly string[];
  /** The other words that its header may have. */
  readonly allows: readonly string[];
  /** Whether a cell that cannot be read earns only a warning. Files with such columns were read before we knew them. */
  readonly lenient?: boolean;
}

function column(holds: string, names = "", ...allows: (string | readonly string[])[]): ColumnSpec {
  return {
    holds,
    names: words(names),
    allows: allows.flatMap((list) => (typeof list === "string" ? words(list) : list))
  };
}

const lenient: typeof column = (...given) => ({...column(...given), lenient: true});

/** Every way to put a word of the first list before one of the second. */
function joined(firsts: string, seconds: string): string {
  return words(firsts)
    .flatMap((first) => words(seconds).map((second) => first + second))
    .join(" ");
}

const TIME_UNITS = [...SENSES.hours, ...SENSES.minutes, ...SENSES.seconds];
const CLOCK = [...SENSES.hours, ...SENSES.minutes, ...words("time 24h after midnight")];
const WHOSE = "patient client home";
const DEGREES = "deg degrees decimal dd wgs84 wgs 84 gps";
const ID = "id no nr number code ref";
const DAY_WORDS = "week weekly list visit";
const PATIENT = "patientid paziente client clientid serviceuser customer";

const PERSON = {
  first_name: column("a first name", "forename givenname", WHOSE, "nurse"),
  last_name: column("a surname", "surname familyname cognome", WHOSE, "nurse")
};

const WHERE = {
  lat: column("latitude", "latitude latitudine", DEGREES, WHOSE, "base n north y"),
  lon: column("longitude", "lng long longitude longitudine", DEGREES, WHOSE, "base e east x"),
  x: column("km east", "", WHOSE, "base km", SENSES.metres),
  y: column("km north", "", WHOSE, "base km", SENSES.metres),
  coordinates: column("latitude and longitude", "latlon latlng latlong gps coordinate", DEGREES, WHOSE),
  address: column("a street address", "street indirizzo adres adresse", WHOSE, "street full"),
  postcode: column("a postcode", "postalcode zip zipcode cap", WHOSE),
  town: column("a town", "city comune citta", WHOSE)
};

const DAYS_OFF = column(
  "the days that are ruled out",
  "offdays restdays off unavailable except riposo giornidiriposo",
  "days",
  DAY_WORDS
);

const CARER = "nurse carer caregiver careworker staff worker employee";

const WISHES = {
  not_by: lenient(
    "nurses who may not come",
    `donotsend dontsend neversend barred banned excluded exclude exclusions blocked avoid ${joined("barred banned excluded blocked incompatible", "nurses carers")}`,
    CARER,
    "nurses carers caregivers list"
  ),
  preferred_nurses: lenient(
    "nurses whom she would rather have",
    joined("preferred favourite favorite", `${CARER} carers caregivers`)
  ),
  optional: lenient("whether the patient may be left out", "optionalpatient optionalclient")
};

export const COLUMNS = {
  places: {
    place: column("the place's id", `placeid luogo location patient ${PATIENT} id`, ID),
    name: column("its name", "placename patientname clientname fullname nome"),
    kind: column("depot, patient or base", "tipo type", "place depot or patient"),
    ...WISHES,
    ...PERSON,
    ...WHERE
  },
  nurses: {
    nurse: column("the nurse's id", "nurseid infermiere infermiera carer caregiver careworker staff employee id", ID),
    name: column("her name", "nursename carername staffname fullname nome"),
    days: column(
      "her days on duty",
      "daysonduty giorni workdays availability day",
      DAY_WORDS,
      "duty working work available",
      SENSES.not
    ),
    days_off: DAYS_OFF,
    shift: column(
      "her hours on each day",
      "hours workinghours shiftlength orario turno",
      TIME_UNITS,
      "length daily working time"
    ),
    from: column("when her shift begins", "start starts startminute dalle inizio", CLOCK, "shift work working"),
    to: column("when her shift ends", "end ends until finish alle fine", CLOCK, "shift work working"),
    weekly_hours: lenient(
      "her most hours in a week",
      "hoursweekly hrsweekly weeklyhrs weeklyminutes minutesweekly contractedhours contracthours contractedhrs",
      TIME_UNITS,
      SENSES.weekly,
      "max maximum contract contracted total working"
    ),
    break: lenient("her break", "breaks lunchbreak mealbreak pausa pause", "lunch meal time"),
    skills: column(
      "her skills",
      "skill qualifications qualification competences competencies competenze",
      "list nurse"
    ),
    home: column(
      "where her tours begin and end",
      "base startsfrom startsat startlocation sede",
      "place location nurse"
    ),
    ...PERSON,
    ...WHERE
  },
  services: {
    patient: column("the patient's id", PATIENT, ID),
    name: column("the patient's name", "patientname clientname fullname nome"),
    service: column(
      "the kind of care",
      "servicetype servizio prestazione visittype calltype caretype care task treatment activity",
      "name"
    ),
    kind: column("the kind of care", "type tipo", "visit care service"),
    minutes: column(
      "the length of a visit",
      "duration minuti durata mins min servicetime timemin timemins timeminutes dauer duur duree hours hrs ore",
      TIME_UNITS,
      "visit care service planned each length time"
    ),
    frequency: column(
      "visits in the week",
      "frequenza freq visits timesweekly timesdaily daysweekly",
      SENSES.daily,
      SENSES.weekly,
      "times number no visit x"
    ),
    gap_days: column(
      "free days between visits",
      "gap intervallo daysbetween",
      "days day giorni free min minimum at least between visits"
    ),
    days: column(
      "the days that are allowed",
      "alloweddays giorni",
      DAY_WORDS,
      "allowed possible permitted available",
      SENSES.not
    ),
    days_off: DAYS_OFF,
    day: column("the visit's day", "weekday dayofweek giorno tag dag jour", DAY_WORDS),
    date: column("the visit's date", "data datum", "visit planned dd mm yy yyyy"),
    service_id: column("the service's id"),
    window: column(
      "when a visit may start",
      "timewindow timeofday when fascia fasciaoraria finestra",
      CLOCK,
      "visit start preferred"
    ),
    time: column("the visit's time", "timeslot slot orario ora", CLOCK, "visit planned"),
    from: column("the earliest start", "earliest notbefore opens windowstart windowopens dalle", CLOCK, "window start"),
    to: column("the latest start", "latest until notafter closes windowend windowcloses alle", CLOCK, "window start"),
    start: column("the visit's start", "starts begin arrival inizio", CLOCK, "visit planned"),
    end: column("the visit's end", "ends finish departure fine", CLOCK, "visit planned"),
    order: column("its place in the tour", "sequence seq stop ordine", "visit no number"),
    skill: column(
      "the skills that it needs",
      "skills qualification qualifications competence competenza",
      "needed needs requires"
    ),
    nurse: column(
      "who makes the visit",
      "nurseid infermiere infermiera carer caregiver careworker staff employee assignedto nursename carername nurse1 carer1 caregiver1 staff1 worker1",
      ID,
      "assigned allocated 1 1st first"
    ),
    second_nurse: column(
      "who else makes it",
      `${joined(CARER, "2 two name2 id2")} ${joined("second 2nd secondary additional", CARER)}`,
      ID,
      "name assigned allocated"
    ),
    nurses: column(
      "the only nurses who may give it",
      "namednurses namednurse onlynurses onlynurse allowednurses carers infermieri",
      "named only allowed"
    ),
    nurses_needed: column(
      "one nurse or two",
      `nursesrequired numberofnurses noofnurses nursecount carersneeded carersrequired numberofcarers staffneeded
      staffrequired noofcarers carercount numberofstaff noofstaff staffcount`
    ),
    double_up: lenient(
      "whether it takes two nurses",
      `doublehanded double doubles ${joined("double", "ups call crew staffed")} ${joined("two 2", "nurses carers staff person handed")}`,
      "call visit care needed"
    ),
    ...WISHES,
    rest_before: lenient("the rest since her previous call", "restminutes rest gapbefore", TIME_UNITS, "minimum"),
    finish_by: lenient("when a visit must have ended", "endby doneby completeby latestend latestfinish", CLOCK),
    window_binds: lenient("whether the window is for the start or the end"),
    visit_id: lenient("the visit's id", joined("visit call booking appointment", "id ref")),
    status: lenient("whether the row is cancelled", "state stato", "visit call booking service appointment"),
    cancelled: lenient("yes if the row is cancelled", "canceled iscancelled iscanceled", "visit call"),
    active: lenient("no if the row is cancelled", "isactive"),
    after: column("the service that it follows", "follows afterservice dopo", "service id"),
    with: column("the service that it goes with", "togetherwith", "service id"),
    delay: column("the time since that service", "minutesafter afterminutes lag", TIME_UNITS),
    min_delay: column("the least time since it", "minminutes minlag", TIME_UNITS),
    max_delay: column("the most time since it", "maxminutes maxlag", TIME_UNITS),
    ...PERSON,
    ...WHERE
  },
  travel: {
    from: column("where a drive begins", "origin source da", ID, "place"),
    to: column("where it ends", "destination dest target a", ID, "place"),
    minutes: column(
      "its length",
      "duration time travel minuti durata min mins seconds sec hours",
      TIME_UNITS,
      "travel drive driving"
    )
  }
} satisfies Record<string, Record<string, ColumnSpec>>;

/** The meaning of a column that the user wants left out. */
export const IGNORE = "ignore";

export type TableKind = keyof typeof COLUMNS;

export const TABLE_KINDS = Object.keys(COLUMNS) as TableKind[];

/** The header by which we call a column. */
export function titleOfColumn(name: string): string {
  return name.replaceAll("_", " ");
}

export function specOf(kind: TableKind, name: string): ColumnSpec | undefined {
  return (COLUMNS[kind] as Record<string, ColumnSpec>)[name];
}

/** An unused column with one of these words may hold something that a plan should keep to. */
export const CARE_WORDS = new Set([
  ...SENSES.daily,
  ...SENSES.weekly,
  ...words(`minutes mins duration length hours hrs frequency freq visits times every gap interval day days date time window from
    to until start end earliest latest before after with delay skill skills qualification nurse nurses carer carers
    shift break status active cancelled canceled discharged absent leave holiday off unavailable priority urgent
    only female male double barred exclude excluded avoid prefer preferred preference rest
    mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday giorni frequenza durata`)
]);
