\name{gnap_solve}
\alias{gnap_solve}
\alias{gnap_sweep}
\title{Proven Optimal Conservation Plans}
\description{
\code{gnap_solve} finds the most valuable plan within a budget, or the cheapest that reaches a target.
\code{gnap_sweep} finds the best plan at each of several budgets, or on each tree of a sample.
Both start the launcher that the environment variable \env{GNAP} names, or else \command{gnap} on the \env{PATH}.
}
\usage{
gnap_solve(tree = NULL, projects = NULL, budget = NULL, target = NULL,
           taxa = NULL, actions = NULL, features = NULL, ...)

gnap_sweep(tree = NULL, projects = NULL, budgets = NULL, budget = NULL,
           taxa = NULL, actions = NULL, features = NULL, ...)
}
\arguments{
\item{tree}{A \code{phylo} or \code{multiPhylo} of \pkg{ape}, or a path. Without one, every taxon is worth 1.}
\item{projects}{A data frame of \code{taxon} (or \code{category}), \code{project}, \code{cost} and \code{survival},
  and with actions, \code{needs}. Or the projects of \pkg{oppr}, which have a logical column for each action.
  Any table may also be a path. For any other table of survivals by project and taxon, use \code{matrix =}.}
\item{budget}{The most that a plan may cost. In a sweep, where its steps end. \code{Inf} is no limit.}
\item{target}{The least that a plan must be worth.}
\item{budgets}{The budgets of a sweep. The default is ten equal steps.}
\item{taxa}{A data frame of the taxa, with their categories, weights or thresholds.}
\item{features}{The same under the name that \pkg{oppr} has for it. The projects are then in that package's form.}
\item{actions}{A data frame of \code{action} (or \code{name}) and \code{cost}. Each is paid for once, however many
  projects need it.}
\item{...}{Any other option of the command line, with \code{_} for \code{-}: \code{alternatives = 10},
  \code{nested = TRUE}, \code{each_tree = TRUE}, \code{time_limit = 60}, \code{verbose = TRUE}, \code{report = "report.html"}.
  A vector repeats the option. \code{lock}, \code{forbid} and \code{column} take named vectors.}
}
\details{
A budget that R added up from costs affords that plan, although R rounds the sum and gnap does not. Likewise a plan
reaches its own \code{value} as a target. Whole costs, thresholds, floors and constraints are compared exactly.
The result shows the budgets and the target as they were given.

An \code{integer64} keeps all its digits. \code{time_limit} may be a \code{difftime} or \code{Inf}. In a column, a
\code{difftime} is the number that it prints. A call leaves the connections, the random numbers and the locale as they were.
}
\value{
The command's JSON as a list, with a data frame for each table.
From \code{gnap_solve}, it has \code{status}, \code{value}, \code{cost}, \code{bound}, \code{gap} and \code{plan}.
From \code{gnap_sweep}, it has \code{points} and \code{funded}.

Notes are signalled as messages, and kept in \code{notes}. A fault is an error of class \code{gnap_error}, whose
\code{status} is the exit code. If no plan exists, it also has the class \code{gnap_infeasible}.
An interrupt stops the solver and returns nothing; \code{time_limit} returns the best plan so far.
}
\examples{
# The numbers are illustrative.
projects <- data.frame(
  taxon = c("kiwi", "kiwi", "weta", "weta"),
  project = c("none", "fence", "none", "traps"),
  cost = c(0, 40, 0, 25),
  survival = c(0.3, 0.9, 0.5, 0.8)
)
if (nzchar(Sys.getenv("GNAP")) || nzchar(Sys.which("gnap"))) {
  print(gnap_solve(projects = projects, budget = 50)$plan)
  order <- gnap_sweep(projects = projects, budgets = c(25, 50, 65), nested = TRUE)
  print(order$points[c("budget", "value", "freeValue")])
}
}
