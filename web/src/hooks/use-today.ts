import { useEffect, useState } from 'react';
import { todayIn } from '../dates';
import { useMe } from '../session/current-user';

export function useToday(): string {
  const { timeZone } = useMe();
  const [, setMinute] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setMinute(Date.now()), 60_000);
    return () => clearInterval(timer);
  }, []);
  return todayIn(timeZone);
}
