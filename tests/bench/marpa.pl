# Marpa::R2 as a peer, through its thin interface to libmarpa. peer.h describes RULES.
use strict;
use warnings;
use Marpa::R2;

open my $file, '<', $ARGV[0] or die "cannot open the rules: $!";
my ($split, $terminals, $symbols, $rules, @rest) = split ' ', do { local $/; <$file> };
my %code = map { shift(@rest) => $_ } 0 .. $terminals - 1;
my $grammar = Marpa::R2::Thin::G->new({if => 1});
$grammar->force_valued();
$grammar->symbol_new() for 0 .. $symbols;
for (1 .. $rules) {
    my ($left, $length) = splice @rest, 0, 2;
    $grammar->rule_new($left, [splice @rest, 0, $length]);
}
$grammar->rule_new($symbols, [$terminals]);
$grammar->start_symbol_set($symbols);
$grammar->precompute();
$grammar->throw_set(0);

LINE: while (my $line = <STDIN>) {
    chomp $line;
    my $recogniser = Marpa::R2::Thin::R->new($grammar);
    $recogniser->earley_item_warning_threshold_set(2**30);
    $recogniser->ruby_slippers_set(1);
    $recogniser->start_input();
    for my $token ($split eq 'words' ? split ' ', $line : split //, $line) {
        if (!defined $code{$token} || $recogniser->alternative($code{$token}, 1, 1) != 0) {
            print "reject\n";
            next LINE;
        }
        $recogniser->earleme_complete();
    }
    my $accepted = 0;
    $recogniser->progress_report_start($recogniser->latest_earley_set());
    while (my ($rule, $dot, $origin) = $recogniser->progress_item()) {
        last if !defined $rule || $rule < 0;
        $accepted ||= $rule == $rules && $dot == -1 && $origin == 0;
    }
    print $accepted ? "accept\n" : "reject\n";
}
