"""The plan, put together from the decisions of the methods."""

from reportgen.description.equipment import EquipmentTree
from reportgen.methods.method import Method
from reportgen.methods.programme import work_without_services
from reportgen.methods.results import Inputs
from reportgen.methods.services.plan import order_of_checks
from reportgen.plan.completion import StepMaker
from reportgen.plan.jobs import JobMaker
from reportgen.plan.model import Plan
from reportgen.plan.stages import StageMaker
from reportgen.plan.visits import VisitMaker


def make_plan(inputs: Inputs) -> Plan:
    description, programme = inputs.description, inputs.programme
    tree, order = EquipmentTree(description), order_of_checks(description, inputs.sequence)
    policy = inputs.policy.ordered if inputs.policy else None
    operations = programme.operations if programme else work_without_services(description, order, policy)
    jobs = JobMaker(description, tree, policy).jobs(order, operations)
    stages = StageMaker(description, StepMaker(tree))
    visits = VisitMaker(description, jobs, stages)
    faults = None
    if inputs.isolation:
        from reportgen.plan.troubleshooting import troubleshooting

        faults = troubleshooting(inputs)
    return Plan(
        jobs,
        {visit.id: visit for visit in (visits.services(programme) if programme else ())},
        (*visits.bare_checks(inputs.sequence), *visits.apart(operations)),
        # All the policy's inspections fall together.
        next((each for each in operations if each.kind == "inspection"), None),
        faults,
        stages.around_a_repair(),
    )


METHOD: Method[Plan, object] = Method(calculate=make_plan)
