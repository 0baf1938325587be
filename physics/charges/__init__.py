"""Who screens whom: tests of the rules, rules fitted here, and Löwdin's effective charges."""
