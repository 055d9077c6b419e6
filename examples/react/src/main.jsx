import { StrictMode, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'shopwright/planner';

const problem = {
  resources: [{ id: 'Saw' }, { id: 'Lathe' }],
  jobs: [
    {
      id: 'Shaft',
      operations: [
        { id: 'Cut', duration: 30, needs: ['Saw'] },
        { id: 'Turn', duration: 20, needs: ['Lathe'] },
      ],
    },
    {
      id: 'Flange',
      operations: [
        { id: 'Cut', duration: 10, needs: ['Saw'] },
        { id: 'Turn', duration: 40, needs: ['Lathe'] },
      ],
    },
  ],
};

function App() {
  const planner = useRef(null);
  const [schedule, setSchedule] = useState(null);

  return (
    <>
      <button onClick={async () => setSchedule(await planner.current.solve({ timeLimit: 5 }))}>
        Plan the day
      </button>
      {schedule && <output>All done after {schedule.measures.makespan} minutes</output>}
      <shopwright-planner ref={planner} problem={problem} style={{ height: '80vh' }} />
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
