// npm install shopwright && node schedule.mjs
import { read, solve } from 'shopwright';

const orders = `Job,Operation,Machine,Duration (min)
Shaft,Cut,Saw,30
Shaft,Turn,Lathe,20
Flange,Cut,Saw,10
Flange,Turn,Lathe,40`;

const { problem, notes } = await read(orders, { name: 'orders.csv' });
for (const note of notes) console.log(`Note: ${note}`);

const schedule = await solve(problem, { timeLimit: 5 });
console.log(`${schedule.status}: all done after ${schedule.measures.makespan} minutes`);
console.table(schedule.operations, ['job', 'op', 'start', 'end']);
