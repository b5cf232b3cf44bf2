"""When each service falls due, and which subsystems it checks. The policy and the programme build on this."""

from reportgen.methods.services.plan import ServicePlan, Services, calculate

__all__ = ["ServicePlan", "Services", "calculate"]
