title: The search as a tree
step: Step {step}
go_to_step: "Go to step\_{step}"
continued: Step {step}, Figure {figure}
step_column: Step
passed_column: If it passes
failed_column: If it fails
passed: pass
failed: fail
lead: Figure {figure} shows the steps as a tree. From its first step, follow the branch of each result.
lead_parts: Figures {first} to {last} show the steps as a tree. From the first step, follow the branch of each result.
caption: The search tree
caption_part: The search tree from step {step}
alternative: A tree of the search steps, from step {step}. Each step branches by its result to a further step or to the diagnosis.
caption_titled: "The search tree: {title}"
lead_continued: A dashed box continues in the figure that it names.
lead_several: A branch is labelled with the first output that fails.
either: either result
