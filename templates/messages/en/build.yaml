unknown_choice: "{option} does not accept “{typed}”. Choose from {known}, separated by commas."
bad_jobs: --jobs must be 1 or more.
no_descriptions: this folder holds no .yaml or .yml file. Start one with “reportgen init FILE.yaml”.
same_id: the id “{id}” is also that of {other}. An id names the output folder, so give each description its own; letter case does not count.
reserved_id: “{id}” is the name of the list of documents. Choose another id.
no_templates: --templates needs a folder, and there is none of this name.
templates_too_large: the files under --templates exceed the limit of {limit} MB. Name a folder that holds only templates.
cannot_read: cannot be read ({reason}).
cannot_write: cannot write {path} ({reason}). Close the file if it is open, check the free space and the permissions, and run the command again.
not_ours: "{path} was not written by reportgen, so it is left as it is. Move it away, or choose another --out."
cannot_watch: cannot watch the folders ({reason}). Set WATCHFILES_FORCE_POLLING=true and try again.
out_of_memory: "{subject}: out of memory. Try fewer --jobs."
missing_library: a library is missing or broken ({reason}). Reinstall reportgen.
internal_error: "{subject}: internal error in reportgen: {reason}. Please report it; REPORTGEN_TRACEBACK=1 shows the details."
worker_died: a worker process stopped, perhaps for lack of memory. What was finished is kept; build again, with fewer --jobs if it recurs.
no_dask: "--scheduler needs Dask. Install it with: pip install \"dask[distributed]\""
scheduler_failed: the Dask cluster at {address} cannot do the work ({reason}). Check that it is running and that its workers have reportgen.
no_workers: the Dask scheduler at {address} has had no workers for {seconds} s. Start one with “dask worker {address}”.
workers_paused: every worker of the Dask cluster at {address} has been paused for {seconds} s, which Dask does when a worker nears its memory limit. Start the workers again with a higher --memory-limit, or with fewer on each machine.
other_versions: a Dask worker has another version of reportgen, Python or a library, so its documents would differ. Install the same versions on every machine.
exists: already exists, and init never overwrites. Choose another name.
table_kind: a table’s name must end in one of {known}.
bad_address: "--scheduler needs an address such as tcp://HOST:8786, not “{address}”."
cannot_name: the system’s encoding cannot represent the name {path}. Set PYTHONUTF8=1, or give the equipment an id in Latin letters.
system_error: "{subject}: stopped by the system ({reason})."
