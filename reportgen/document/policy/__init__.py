"""The maintenance policy: when to inspect, when to service, what that gives, and which spares it takes."""
