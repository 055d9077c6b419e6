export const HELP = `Shopwright, a production scheduler.

Usage:
  shopwright solve FILE...            find a schedule
  shopwright check PROBLEM SCHEDULE   list the rules that a schedule breaks, and its measures
  shopwright explain PROBLEM SCHEDULE find the bottlenecks, and where each job's time goes
  shopwright convert FILE...          turn a problem into JSON, a workbook or a MILP (.lp)
  shopwright template --out F.xlsx    write a workbook to fill in
  shopwright methods                  list the solving methods

A problem is JSON, CSV, TSV, XLSX, XLS, ODS, or a benchmark file; - is standard input.

Output:
  -o, --out FILE         write .json, .csv or .xlsx instead of JSON on standard output

Solving (Ctrl-C ends with the best schedule so far):
  --time-limit S         seconds from the start of the command; default 10, or none with --iterations
  --iterations N         the most moves that each worker tries
  --seed N               with --iterations and --workers 1, one seed gives one schedule
  --workers N            threads; default: the cores
  --method NAME          default auto; milp needs the package highs
  --parameter NAME=VALUE one of the method's own; repeatable
  --objective A,B        measures, most important first; a level may be a sum: tardiness+0.2*setupTime
  --from SCHEDULE        go on from an earlier schedule
  --now MOMENT           the present: what began before it stays, and nothing else starts before it

Explaining (the last four solve, and take --time-limit, --iterations, --seed and --workers):
  --job ID               only this job
  --op ID [--batch N]    and why this operation of it starts when it does
  --bucket day|week      the columns of the load table
  --remedies             try the likely remedies, and rank them
  --meet-dates           look for a few additions that leave nothing late
  --conflicts            for a plan that breaks hard limits, a few that conflict
  --promise JOB.json     when a new order can be done; with --by MOMENT, what that date would cost

Tables:
  --start MOMENT         time 0, such as 2027-01-13T06:00
  --time-zone ZONE       such as Europe/Lisbon
  --time-unit UNIT       second, minute, hour or day
  --date-order ORDER     dmy or mdy
  --decimal MARK         point or comma
  --encoding NAME        such as windows-1250
  --urgent END           lowest or highest: the urgent end of a Priority column
  --preset NAME          weekly-demand
  --column HEADER=FIELD  what a column holds, or ignore; repeatable
  --unit HEADER=UNIT     a column's time unit; repeatable
  --sheet NAME=KIND      what a sheet lists, or ignore; repeatable
  --mapping FILE         all of these as JSON

  -h, --help             this text
  -v, --version          the version

Exit code: 0; 1 for a schedule that breaks a rule; 2 for bad input or usage; 3 for a fault of Shopwright's.
`;
