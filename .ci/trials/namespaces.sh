# Machines of their own for .ci/cluster: a head and its workers, each in a network namespace. They are
# joined to each other and to nothing else, and end with the processes that hold them.

# If this machine cannot make them, succeeds and prints why.
namespaces_are_refused() {
  local refusal
  refusal=$(unshare -rnm sh -ec 'ip link add name switch type bridge
    ip link add name near type veth peer name far
    echo 1 >/proc/sys/net/ipv4/conf/near/route_localnet
    mount -t tmpfs tmpfs /tmp' 2>&1) && return 1
  echo "${refusal:-unshare failed}"
}

# hold NAME COMMAND...: keeps the namespaces that the command makes, and sets entry, the words that run a command in them.
hold() {
  start "$@" sh -c 'echo Held; exec sleep infinity'
  await logged '^Held'
  entry=(nsenter -t "$pid" --preserve-credentials -U -n)
}

# take_address DEVICE ADDRESS, after the words that enter a namespace. Loopback gives up 127.0.0.0/8,
# so that the device can carry those addresses.
take_address() {
  "${@:1:$#-2}" sh -ec 'ip link set dev lo up
    ip address del 127.0.0.1/8 dev lo
    echo 1 >"/proc/sys/net/ipv4/conf/$1/route_localnet"
    ip address add "$2/29" dev "$1" scope global
    ip link set dev "$1" up' sh "${@: -2}"
}

# Sets on_head, the words that run a command there. The head is 127.0.0.1, and sees this machine's files.
make_head() {
  hold head unshare -rn
  on_head=("${entry[@]}")
  "${on_head[@]}" ip link add name switch type bridge
  take_address "${on_head[@]}" switch 127.0.0.1
}

# make_machine ADDRESS: sets entry. Empty disks cover the project, the scratch folder and /tmp,
# and Spark is at /tmp/spark.
make_machine() {
  hold "machine-$1" "${on_head[@]}" unshare -nm
  entry+=(-m)
  local port=port-${1##*.}
  "${on_head[@]}" ip link add name "$port" type veth peer name wire netns "$pid"
  "${on_head[@]}" ip link set dev "$port" master switch up
  take_address "${entry[@]}" wire "$1"
  # The working folder stays open once it is covered, so Spark can be mounted from there.
  "${entry[@]}" sh -ec 'cd "$1"
    shift
    for folder; do mount -t tmpfs tmpfs "$folder"; done
    mkdir /tmp/spark
    mount --no-canonicalize --bind . /tmp/spark' sh "$SPARK_HOME" "$root" "$scratch" /tmp
}
